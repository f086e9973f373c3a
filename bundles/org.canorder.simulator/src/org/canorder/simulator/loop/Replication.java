package org.canorder.simulator.loop;

import java.util.List;

/** What one replication measured, an item at a time. */
public record Replication(double years, List<Tally> items) {}
