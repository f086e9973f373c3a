package org.canorder.core;

/** Guards of the value types. Users' input is validated, with better words, before it gets here. */
final class Require {
  private Require() {}

  static void that(boolean condition, String requirement) {
    if (!condition) {
      throw new IllegalArgumentException(requirement);
    }
  }

  static void notNegative(double value, String name) {
    if (!Double.isFinite(value) || value < 0) {
      throw new IllegalArgumentException(name + " must be 0 or more, but is " + value);
    }
  }

  static void positive(double value, String name) {
    if (!Double.isFinite(value) || value <= 0) {
      throw new IllegalArgumentException(name + " must be above 0, but is " + value);
    }
  }
}
