/** Dates and periods as people and programs write them. */
package org.canorder.tables.dates;
