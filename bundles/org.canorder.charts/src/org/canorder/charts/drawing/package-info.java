/** Draws a chart without a display, into a picture or a file. */
package org.canorder.charts.drawing;
