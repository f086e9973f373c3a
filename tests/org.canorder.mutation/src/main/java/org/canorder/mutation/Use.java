package org.canorder.mutation;

import java.util.List;

/** What a file is for, and so which commands an analyst would give it to. */
enum Use {
  MODEL,
  RUN,
  POLICY,
  STOCK,
  HISTORY;

  /** A run that the product writes within a case. It must never refuse one. */
  static final String OWN_RUN = "own.run";

  /** A model that the product fits within a case. */
  static final String FITTED = "own.inventory";

  static final String BRIEFLY = " --effort quick --years 40 --out ";
  static final String COSTS =
      " --default lead_time_days=14 --default fill_rate=0.9 --default holding_rate=0.25"
          + " --default unit_price=3 --default group_order_cost=15 --default item_order_cost=1";

  /** The commands in turn. Each makes sense only if those before it gave a result. */
  List<String> commands(String file, Dice dice) {
    String format = " --format " + dice.oneOf(List.of("table", "table", "csv"));
    String report = " --out own." + dice.oneOf(List.of("html", "xlsx"));
    String strategy = dice.oneOf(List.of("direct", "direct", "grid"));
    String ofTheThesis = dice.oneOf(List.of("independent --calibrate", "schaack-silver"));

    return switch (this) {
      case MODEL ->
          List.of(
              "validate " + file + format,
              "convert " + file + " own." + dice.oneOf(List.of("csv", "xlsx", "inventory")),
              "optimize "
                  + file
                  + " --details --iterations --strategy "
                  + strategy
                  + format
                  + BRIEFLY
                  + OWN_RUN,
              "report " + OWN_RUN + report,
              "backtest " + file + " --policy " + OWN_RUN + " --history sales.csv",
              "optimize " + file + " --iterations --strategy " + ofTheThesis + BRIEFLY + OWN_RUN);
      case RUN ->
          List.of(
              "report " + file + report,
              "order " + file + " --stock stock.csv --missing zero --all --out own.xlsx" + format,
              "compare " + dice.oneOf(List.of(file + " plain.run", "plain.run " + file)) + format,
              dice.oneOf(List.of("simulate plain.csv --policy ", "optimize plain.csv --from "))
                  + file
                  + BRIEFLY
                  + OWN_RUN);
      case POLICY ->
          List.of(
              "simulate "
                  + dice.oneOf(List.of("plain.csv", "rules.csv"))
                  + " --policy "
                  + file
                  + format
                  + BRIEFLY
                  + OWN_RUN,
              "order " + OWN_RUN + " --stock stock.csv",
              "backtest plain.csv --policy "
                  + file
                  + " --history sales.csv --chart own.svg --item A");
      case STOCK ->
          List.of(
              "order plain.run --stock " + file + " --all" + format,
              "order rules.run --stock " + file + " --missing zero --out own.xlsx");
      case HISTORY ->
          List.of(
              "fit " + file + " --out " + FITTED + COSTS + format,
              "backtest rules.csv --policy policy.csv --history "
                  + file
                  + " --chart own.svg --item A",
              "validate " + FITTED);
    };
  }
}
