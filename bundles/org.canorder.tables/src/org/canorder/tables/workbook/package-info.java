/** What all workbooks share, and those that are web pages or XML files. */
package org.canorder.tables.workbook;
