package org.canorder.forecast.methods;

import org.canorder.forecast.Past;

/** Whose season a method follows. */
enum Seasonality {
  NONE("no season"),
  GROUP("the group's season"),
  OWN("its own season");

  private final String words;

  Seasonality(String words) {
    this.words = words;
  }

  String words() {
    return words;
  }

  double of(Past past, int period) {
    return switch (this) {
      case NONE -> 1;
      case GROUP -> past.groupSeason(period);
      case OWN -> past.ownSeason(period);
    };
  }
}
