package org.canorder.tables.policy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.canorder.core.Group;
import org.canorder.model.values.ModelLimits;
import org.canorder.tables.Field;
import org.canorder.tables.Role;
import org.canorder.tables.Row;
import org.canorder.tables.WrittenNumber;
import org.canorder.tables.columns.HeldTable;
import org.canorder.tables.write.Cell;

/** Reads how often a policy looks at its group: one value a group and date. */
final class ReviewColumn {
  /** The share of the supplier's interval by which a multiple of it may have been rounded. */
  private static final double ROUNDING = 0.005;

  private static final double LONGEST = ModelLimits.LEAD_TIME_YEARS * Group.DAYS_A_YEAR;

  private final HeldTable table;
  private final Map<Step, Given> first = new HashMap<>();

  private record Step(String group, LocalDate from) {}

  private record Given(int row, double days) {}

  ReviewColumn(HeldTable table) {
    this.table = table;
  }

  /** The interval of a row in years. Absent if it gives none, or a fault has been recorded. */
  Optional<Double> read(Group group, LocalDate from, Row row) {
    Field field = table.columns().get(row, Role.REVIEW_DAYS);
    if (field.isEmpty()) {
      return Optional.empty();
    }
    return table
        .number(row, Role.REVIEW_DAYS, false)
        .map(WrittenNumber::value)
        .filter(days -> isPossible(days, row))
        .flatMap(days -> onSuppliersDays(days, group, row))
        .filter(days -> agrees(new Step(group.name(), from), days, row))
        .map(days -> days / Group.DAYS_A_YEAR);
  }

  private boolean isPossible(double days, Row row) {
    boolean possible = days == 0 || days >= ModelLimits.SMALLEST && days <= LONGEST;
    if (!possible) {
      table.fault(
          row,
          Role.REVIEW_DAYS,
          "%s cannot be the days between reviews. Enter up to %s, or leave the cell empty."
              .formatted(plain(days), plain(LONGEST)));
    }
    return possible;
  }

  private Optional<Double> onSuppliersDays(double days, Group group, Row row) {
    double own = group.terms().reviewInterval() * Group.DAYS_A_YEAR;
    if (own == 0 || days == 0) {
      return Optional.of(days);
    }
    double times = Math.max(1, Math.rint(days / own));
    if (Math.abs(days / own - times) <= ROUNDING) {
      return Optional.of(tidy(times * own));
    }
    double below = Math.max(1, Math.floor(days / own));
    table.fault(
        row,
        Role.REVIEW_DAYS,
        "%s takes orders every %s days, and %s is no multiple of that. Enter one such as %s or %s."
            .formatted(
                Field.quote(group.name()),
                plain(own),
                plain(days),
                plain(below * own),
                plain((below + 1) * own)));
    return Optional.empty();
  }

  private boolean agrees(Step step, double days, Row row) {
    Given given = first.computeIfAbsent(step, absent -> new Given(row.number(), days));
    if (given.days() != days) {
      table.fault(
          row,
          Role.REVIEW_DAYS,
          "%s differs from %s in row %d. Give the same value in every row of a group and date, or give it once."
              .formatted(plain(days), plain(given.days()), given.row()));
    }
    return given.days() == days;
  }

  /** Without the stray digits of the way from days to years and back. */
  static double tidy(double days) {
    return BigDecimal.valueOf(days).round(new MathContext(12)).doubleValue();
  }

  private static String plain(double days) {
    return Cell.number(tidy(days)).plain();
  }
}
