/** Today's orders with their reasons, and the rules by which each item is ordered. */
package org.canorder.report.order;
