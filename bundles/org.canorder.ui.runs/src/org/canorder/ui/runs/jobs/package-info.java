/** Runs and sweeps as jobs that take turns. */
package org.canorder.ui.runs.jobs;
