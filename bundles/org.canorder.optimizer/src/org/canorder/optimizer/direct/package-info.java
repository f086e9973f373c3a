/** The search for the best (s,c,S) levels, for strategies that offer it or go on from it. */
package org.canorder.optimizer.direct;
