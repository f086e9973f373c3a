/** Reads CSV files, and tells their encoding and delimiter. */
package org.canorder.tables.text;
