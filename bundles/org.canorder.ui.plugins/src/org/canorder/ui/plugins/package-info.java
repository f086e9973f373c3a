/** The dialog that installs and removes outside strategies. */
package org.canorder.ui.plugins;
