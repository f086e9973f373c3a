/**
 * The one way in for every table. {@link org.canorder.tables.columns.MappedTable} finds the header
 * and gives the columns their roles, from the user's word, the usual headers and the values; {@link
 * org.canorder.tables.columns.HeldTable} holds a small table and accounts for its rows.
 */
package org.canorder.tables.columns;
