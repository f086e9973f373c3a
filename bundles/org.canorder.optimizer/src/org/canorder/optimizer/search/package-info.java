/**
 * Tools for strategies that search the gaps S − c and S − s, and leave s to calibration.
 *
 * <p>Net stock is the position a lead time ago less the demand since, and the two are independent.
 * So only positions are simulated here, and lead-time demand is added by formula. That gives a cost
 * with far less noise than counting stock-outs does.
 */
package org.canorder.optimizer.search;
