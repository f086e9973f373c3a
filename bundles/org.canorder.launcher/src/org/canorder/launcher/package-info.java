/**
 * Starts the command line or the workbench on Equinox. It stands in for the Eclipse launcher, which
 * takes arguments such as {@code -data} for itself, writes to standard output and loads every
 * bundle.
 */
package org.canorder.launcher;
