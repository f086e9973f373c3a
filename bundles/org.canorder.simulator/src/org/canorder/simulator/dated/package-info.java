/** Simulation of levels by date. */
package org.canorder.simulator.dated;
