/** The commands of {@code canorder}, and how they show results on a terminal. */
package org.canorder.cli;
