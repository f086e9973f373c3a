/** Tables of levels: those that Canorder writes, and the min/max tables of other systems. */
package org.canorder.tables.policy;
