package org.canorder.plugins;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A strategy or a forecasting method, by its id. Each point has ids of its own. */
record Addition(Point point, String id) {

  /** The ids of those that belong to one point. */
  static List<String> ids(Point point, List<Addition> additions) {
    return additions.stream().filter(one -> one.point == point).map(Addition::id).toList();
  }

  /** In words, such as "the strategy a and the forecasting methods b, c". */
  static String named(List<Addition> additions) {
    return Stream.of(Point.values())
        .filter(point -> !ids(point, additions).isEmpty())
        .map(point -> point.named(ids(point, additions)))
        .collect(Collectors.joining(" and "));
  }
}
