/** Reads the files of a history into lines by item, and accounts for every other row. */
package org.canorder.history.reading;
