/** Decides which lines of a history were demand, and flags the items to look at. */
package org.canorder.history.cleaning;
