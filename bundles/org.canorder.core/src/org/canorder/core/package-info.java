/**
 * The problem and its policies as immutable values, and the ordering rule. Times are in years,
 * quantities in the item's own unit, and costs in the model's currency.
 */
package org.canorder.core;
