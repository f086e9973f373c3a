/** A sales history, the demand fitted to it, and its replay. */
package org.canorder.report.history;
