/** What a forecasting method implements, and what it is shown. */
package org.canorder.forecast;
