/** Asks what is to be run. */
package org.canorder.ui.runs.dialogs;
