/** Loads and saves runs, and keeps the journal of one that is under way. */
package org.canorder.model.runfiles;
