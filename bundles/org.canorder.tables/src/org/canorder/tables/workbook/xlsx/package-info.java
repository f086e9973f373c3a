/** Streams the sheets of xlsx and xlsm workbooks. */
package org.canorder.tables.workbook.xlsx;
