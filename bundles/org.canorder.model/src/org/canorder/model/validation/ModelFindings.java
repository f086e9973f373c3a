package org.canorder.model.validation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.canorder.model.validation.Fault.Severity;
import org.canorder.model.values.Column;
import org.canorder.model.values.ModelLimits;
import org.canorder.model.xml.ValueText;
import org.eclipse.emf.ecore.EObject;

/** Collects the faults of one model, group or item: a cell's first error and warning. */
final class ModelFindings {
  private static final MathContext SHOWN_DIGITS = new MathContext(6);

  private final EObject subject;
  private final List<Fault> faults;
  private final Set<Column> faulty = EnumSet.noneOf(Column.class);
  private final Set<Column> doubtful = EnumSet.noneOf(Column.class);

  ModelFindings(EObject subject, List<Fault> faults) {
    this.subject = subject;
    this.faults = faults;
  }

  /** A derived number, short enough for a sentence. */
  static String rounded(double number) {
    return ValueText.of(BigDecimal.valueOf(number).round(SHOWN_DIGITS).doubleValue());
  }

  /** Reports an error of the subject as a whole. */
  void error(String message) {
    faults.add(new Fault(Severity.ERROR, subject, Optional.empty(), message));
  }

  void error(Column column, String message) {
    add(Severity.ERROR, column, message);
  }

  /** Reports a likely slip in the subject as a whole. */
  void warning(String message) {
    faults.add(new Fault(Severity.WARNING, subject, Optional.empty(), message));
  }

  void warning(Column column, String message) {
    add(Severity.WARNING, column, message);
  }

  /** Whether no error was found in these cells, so that further checks can build on them. */
  boolean areSound(Column... columns) {
    for (Column column : columns) {
      if (faulty.contains(column)) {
        return false;
      }
    }
    return true;
  }

  /** Reports a count above its limit. */
  void checkCount(long count, int limit, String things, String fix) {
    if (count > limit) {
      error(
          String.format(
              Locale.ROOT,
              "There are %,d %s, and the limit is %,d. %s",
              count,
              things,
              limit,
              fix));
    }
  }

  /** Reports a blank name, or one that is already taken but for spaces around it. */
  void checkName(Column column, String name, Set<String> taken) {
    if (name == null || name.isBlank()) {
      error(column, "The " + column.header() + " has no name. Give it one.");
    } else if (!taken.add(name.strip())) {
      error(
          column,
          "An earlier "
              + column.header()
              + " is also named '"
              + name.strip()
              + "'. Rename or remove one.");
    }
  }

  /** Reports what no column can hold. */
  void checkRange(Column column, double value) {
    if (!Double.isFinite(value)) {
      error(column, ValueText.of(value) + " is not a number that can be used. Enter a finite one.");
    } else if (value < 0 && !column.allowsNegative()) {
      error(
          column,
          ValueText.of(value) + " is negative. Remove the minus sign or correct the value.");
    } else if (value > ModelLimits.LARGEST) {
      error(
          column,
          ValueText.of(value)
              + " is above the limit of "
              + ValueText.of(ModelLimits.LARGEST)
              + ". Correct it, or use a larger unit.");
    } else if (value < -ModelLimits.LARGEST) {
      error(
          column,
          ValueText.of(value)
              + " is below the limit of "
              + ValueText.of(-ModelLimits.LARGEST)
              + ". Correct it, or use a larger unit.");
    } else if (value > 0 && value < ModelLimits.SMALLEST) {
      error(
          column,
          ValueText.of(value)
              + " is below the limit of "
              + ValueText.of(ModelLimits.SMALLEST)
              + ". Correct it, or use another unit.");
    }
  }

  private void add(Severity severity, Column column, String message) {
    if (severity == Severity.ERROR
        ? faulty.add(column)
        : areSound(column) && doubtful.add(column)) {
      faults.add(new Fault(severity, subject, Optional.of(column), message));
    }
  }
}
