/** Tables to be written, and their writing as CSV or xlsx. */
package org.canorder.tables.write;
