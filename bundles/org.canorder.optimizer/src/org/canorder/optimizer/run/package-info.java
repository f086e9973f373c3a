/** Runs strategies and checks their levels. The command line and the workbench both come here. */
package org.canorder.optimizer.run;
