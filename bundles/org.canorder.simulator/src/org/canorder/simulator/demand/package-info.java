/** Where demand comes from: drawn, resampled or recorded, and always dated. */
package org.canorder.simulator.demand;
