/** Item tables: read as a model, merged into one, and written from one. */
package org.canorder.tables.items;
