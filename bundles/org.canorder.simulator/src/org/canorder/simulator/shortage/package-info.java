/** An item's shortages and cost at other heights of its levels, from which calibration chooses. */
package org.canorder.simulator.shortage;
