/** Several runs side by side: comparisons and sweeps. */
package org.canorder.report.compare;
