/** The ordering rule put to use: today's order with its reasons, and the timing of reviews. */
package org.canorder.core.ordering;
