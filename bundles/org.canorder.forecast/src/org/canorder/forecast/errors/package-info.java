/** What forecasts got wrong: the weights of the methods, and the size of the error to come. */
package org.canorder.forecast.errors;
