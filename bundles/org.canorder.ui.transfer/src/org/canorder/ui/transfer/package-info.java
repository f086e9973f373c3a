/** Imports and exports item tables in the workbench. */
package org.canorder.ui.transfer;
