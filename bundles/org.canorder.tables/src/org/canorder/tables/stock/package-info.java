/** Stock lists, as they are exported, turned into the position of each item. */
package org.canorder.tables.stock;
