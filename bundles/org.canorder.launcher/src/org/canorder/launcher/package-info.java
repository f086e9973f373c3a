/**
 * Starts the command line on Equinox. It stands in for the Eclipse launcher, which takes arguments
 * such as {@code -data} for itself, writes to standard output and loads the whole workbench.
 */
package org.canorder.launcher;
