/** Shows a chart, with tooltips, zoom and saving. */
package org.canorder.ui.charts;
