/** Starts runs and sweeps from the workbench, and marks runs whose model has changed. */
package org.canorder.ui.runs;
