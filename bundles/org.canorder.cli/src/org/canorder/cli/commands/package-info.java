/** The subcommands, a class each. */
package org.canorder.cli.commands;
