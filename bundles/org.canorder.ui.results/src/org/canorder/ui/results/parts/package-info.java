/** The run that is shown, and the pieces that its pages are made of. */
package org.canorder.ui.results.parts;
