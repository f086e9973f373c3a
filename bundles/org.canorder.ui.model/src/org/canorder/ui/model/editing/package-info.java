/** A model as it is edited: its commands, its state for jobs, and the text of its cells. */
package org.canorder.ui.model.editing;
