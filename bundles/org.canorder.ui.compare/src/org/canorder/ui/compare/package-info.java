/** The editor that shows runs side by side, and the command that opens it. */
package org.canorder.ui.compare;
