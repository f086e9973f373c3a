/** Charts, defined once as immutable values and drawn without a display. */
package org.canorder.charts;
