/** The pieces of a page of results, which are prepared in a job. */
package org.canorder.ui.parts;
