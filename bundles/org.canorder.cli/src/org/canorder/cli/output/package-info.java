/** What a command shows: text, JSON, progress and its exit code. */
package org.canorder.cli.output;
