/** What simulations found and what strategies propose, as immutable values. Costs are a year. */
package org.canorder.core.result;
