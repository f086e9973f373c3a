package org.canorder.ui.results.whatif;

import java.util.function.ToDoubleFunction;
import org.canorder.core.Levels;

/** One of an item's three levels. */
enum Level {
  MUST_ORDER("Must order", "s", Levels::mustOrder),
  CAN_ORDER("Can order", "c", Levels::canOrder),
  ORDER_UP_TO("Order up to", "S", Levels::orderUpTo);

  private final String words;
  private final String symbol;
  private final ToDoubleFunction<Levels> value;

  Level(String words, String symbol, ToDoubleFunction<Levels> value) {
    this.words = words;
    this.symbol = symbol;
    this.value = value;
  }

  String heading() {
    return words + " " + symbol;
  }

  String symbol() {
    return symbol;
  }

  double of(Levels levels) {
    return value.applyAsDouble(levels);
  }
}
