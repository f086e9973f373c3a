/** How much simulation an effort buys. */
package org.canorder.optimizer.work;
