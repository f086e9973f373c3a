/** One run, in sentences and tables. */
package org.canorder.report.run;
