package org.canorder.simulator.demand;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;

/** A family of random streams, named by a path such as seed, group, purpose and replication. */
public record Streams(long key) {
  public Streams child(String name) {
    Streams child = child(name.length());
    for (char letter : name.toCharArray()) {
      child = child.child(letter);
    }
    return child;
  }

  public Streams child(long index) {
    return new Streams(new SplitMix64(new SplitMix64(key).nextLong() + index).nextLong());
  }

  public UniformRandomProvider open() {
    var seeds = new SplitMix64(key);
    return new XoRoShiRo128PlusPlus(seeds.nextLong(), seeds.nextLong());
  }
}
