package org.canorder.simulator;

import java.util.List;

/** What one replication measured, an item at a time. */
record Replication(double years, List<Tally> items) {}
