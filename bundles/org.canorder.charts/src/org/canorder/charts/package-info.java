/** Charts, defined once as immutable values. */
package org.canorder.charts;
