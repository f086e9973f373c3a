/** The items as a spreadsheet, on NatTable. */
package org.canorder.ui.model.grid;
