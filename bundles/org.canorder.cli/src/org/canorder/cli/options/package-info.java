/** The options that commands share, and the files that they name. */
package org.canorder.cli.options;
