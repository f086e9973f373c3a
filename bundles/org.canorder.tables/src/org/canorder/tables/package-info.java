/**
 * Tables in CSV and xlsx. {@link org.canorder.tables.TableReader} streams the rows of any table and
 * {@link org.canorder.tables.NumberStyle} reads its numbers; item and policy tables build on them.
 */
package org.canorder.tables;
