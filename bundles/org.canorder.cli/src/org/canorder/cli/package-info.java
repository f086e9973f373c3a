/** The entry to the command line, which finds the subcommand and turns failures into words. */
package org.canorder.cli;
