/** What simulations and runs found, as immutable values. Costs are a year. */
package org.canorder.core.result;
