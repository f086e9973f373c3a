/** Results as sentences and tables, the same on a terminal, in the workbench and in a report. */
package org.canorder.report;
