package org.canorder.service.costs;

/** Guards of the figures from which costs are built. Analysts read these messages. */
final class CostInputs {
  private CostInputs() {}

  static void positive(double value, String name) {
    check(Double.isFinite(value) && value > 0, name + " must be above 0.");
  }

  static void notNegative(double value, String name) {
    check(Double.isFinite(value) && value >= 0, name + " must be 0 or more.");
  }

  static void share(double value, String name) {
    check(value >= 0 && value <= 1, name + " must be from 0% to 100%.");
  }

  private static void check(boolean holds, String requirement) {
    if (!holds) {
      throw new IllegalArgumentException(requirement);
    }
  }
}
