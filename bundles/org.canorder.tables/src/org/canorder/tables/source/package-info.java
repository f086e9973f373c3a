/** What all formats share: the kind of a file, its stream of rows, and the header among them. */
package org.canorder.tables.source;
