/** Reads the binary workbooks of Excel 3 to 2003. */
package org.canorder.tables.workbook.xls;
