/** How long simulations are. */
package org.canorder.optimizer.effort;
