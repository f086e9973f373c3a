/** The table of adjustments: what the analyst knows, and the history does not show. */
package org.canorder.tables.adjustments;
