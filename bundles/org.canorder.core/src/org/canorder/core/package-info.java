/**
 * The problem and its policies as immutable values, and the ordering rule.
 *
 * <p>Throughout the API, times are in years unless a name says days, quantities are in the item's
 * own unit, costs are in the model's currency, and a share of 1 is 100%. Null is neither taken nor
 * returned. A value that makes no sense is refused with an {@link IllegalArgumentException}.
 *
 * <p>Later versions keep every signature. They may add members, constants of enums, and components
 * of records, whose present constructors then stay.
 */
package org.canorder.core;
