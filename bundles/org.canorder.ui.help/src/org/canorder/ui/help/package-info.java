/** The window that shows the manual. It needs no web browser, which many Linux systems lack. */
package org.canorder.ui.help;
