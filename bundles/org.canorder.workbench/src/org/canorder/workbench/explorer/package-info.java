/** The Project Explorer, with just the actions that models and runs need. */
package org.canorder.workbench.explorer;
