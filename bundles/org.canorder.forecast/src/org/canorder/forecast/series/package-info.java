/** Sales by period, without the analyst's adjustments, and their seasons. */
package org.canorder.forecast.series;
