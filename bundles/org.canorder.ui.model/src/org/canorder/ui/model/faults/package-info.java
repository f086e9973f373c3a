/** Finds a model's faults in the background, and marks them. */
package org.canorder.ui.model.faults;
