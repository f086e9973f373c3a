/** The built-in forecasting methods. */
package org.canorder.forecast.methods;
