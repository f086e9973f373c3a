/** Reports that are handed on as files: a page with charts, or a workbook. */
package org.canorder.documents;
