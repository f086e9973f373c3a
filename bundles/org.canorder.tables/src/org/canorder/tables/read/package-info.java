/** Where reading starts: the rows of a table in any format, and the style of its numbers. */
package org.canorder.tables.read;
