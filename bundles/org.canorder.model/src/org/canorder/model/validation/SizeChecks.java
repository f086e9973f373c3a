package org.canorder.model.validation;

import org.canorder.core.DemandSize;
import org.canorder.core.SizeDistribution;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.ChoiceWords;
import org.canorder.model.values.Column;
import org.canorder.model.values.ItemValues;
import org.canorder.model.values.ModelLimits;
import org.canorder.model.values.SoldSizes;

/**
 * The rules by which the mean, deviation and distribution of an item's demand size fit together.
 */
final class SizeChecks {
  private final ModelItem item;
  private final ModelFindings findings;

  SizeChecks(ModelItem item, ModelFindings findings) {
    this.item = item;
    this.findings = findings;
  }

  void run() {
    if (item.getSizeDistribution() == SizeDistribution.EMPIRICAL) {
      SoldSizes.inUse(item).ifPresentOrElse(this::checkUnused, this::refuseEmpirical);
    } else {
      checkStated();
    }
  }

  private void refuseEmpirical() {
    findings.error(
        Column.SIZE_DISTRIBUTION,
        "An empirical size needs the item's sales, and it has none; an item table cannot hold any. "
            + HistoryChecks.FIT
            + ", or choose another distribution.");
  }

  private void checkUnused(SoldSizes sold) {
    if (!ItemValues.agree(Column.SIZE_MEAN.number(item).orElse(sold.mean()), sold.mean())) {
      warnOfUnused(Column.SIZE_MEAN, sold.mean());
    }
    // Half is more than a sample's deviation can differ from that of the sales as they are.
    if (Math.abs(Column.SIZE_SD.number(item).orElse(sold.deviation()) - sold.deviation())
        > sold.deviation() / 2 + ModelLimits.SMALLEST * sold.mean()) {
      warnOfUnused(Column.SIZE_SD, sold.deviation());
    }
  }

  private void warnOfUnused(Column column, double sold) {
    findings.warning(
        column,
        "An empirical size comes from the sales, which give "
            + ModelFindings.rounded(sold)
            + ", so "
            + column.text(item)
            + " is not used. To use it, choose another distribution.");
  }

  private void checkStated() {
    double mean = ItemValues.sizeMean(item);
    SizeDistribution distribution = ItemValues.distribution(item);
    if (mean == 0) {
      findings.error(
          Column.SIZE_MEAN,
          "A demand cannot be for 0 units. Enter the mean size of one, or leave it empty for 1.");
    } else if (distribution.isWholeNumbered() && mean < 1) {
      findings.error(
          Column.SIZE_MEAN,
          "A "
              + ChoiceWords.wordFor(distribution)
              + " size is at least one unit, so its mean cannot be "
              + Column.SIZE_MEAN.text(item)
              + ". Raise the mean, or choose gamma.");
    } else if (distribution == SizeDistribution.NEGATIVE_BINOMIAL && mean == 1) {
      findings.error(
          Column.SIZE_MEAN,
          "A negative-binomial size needs a mean above 1. Raise the mean, or choose constant.");
    }
    if (findings.areSound(Column.SIZE_MEAN, Column.SIZE_SD)) {
      checkDeviation(distribution, mean, ItemValues.sizeSd(item));
    }
  }

  private void checkDeviation(SizeDistribution distribution, double mean, double deviation) {
    if (distribution == SizeDistribution.POISSON || distribution == SizeDistribution.GEOMETRIC) {
      checkImpliedDeviation(new DemandSize(distribution, mean, deviation));
    } else if (distribution == SizeDistribution.CONSTANT) {
      if (deviation > 0) {
        findings.error(
            Column.SIZE_SD,
            "A constant size cannot vary by "
                + Column.SIZE_SD.text(item)
                + ". Leave size_sd empty, or choose another distribution.");
      }
    } else if (deviation > ModelLimits.SIZE_VARIATION * mean) {
      findings.error(
          Column.SIZE_SD,
          Column.SIZE_SD.text(item)
              + " is above the limit of "
              + ModelLimits.SIZE_VARIATION
              + " times the size_mean. Enter the deviation of one demand, in the same unit.");
    } else if (distribution == SizeDistribution.NEGATIVE_BINOMIAL) {
      if (deviation * deviation <= mean - 1) {
        findings.error(
            Column.SIZE_SD,
            "A negative-binomial size with this mean needs a deviation above "
                + ModelFindings.rounded(Math.sqrt(mean - 1))
                + ". Raise size_sd, or choose poisson.");
      }
    } else if (deviation == 0) {
      findings.error(
          Column.SIZE_SD,
          "A "
              + ChoiceWords.wordFor(distribution)
              + " size needs a deviation above 0. Enter one, or choose constant.");
    }
  }

  private void checkImpliedDeviation(DemandSize size) {
    double implied = Math.sqrt(size.variance());
    if (item.getSizeSd() == null || ItemValues.agree(size.statedDeviation(), implied)) {
      return;
    }
    String cause =
        "A "
            + ChoiceWords.wordFor(size.distribution())
            + " size with this mean has a deviation of "
            + ModelFindings.rounded(implied)
            + ", not "
            + Column.SIZE_SD.text(item)
            + ". ";
    // Exports often fill empty cells with 0.
    if (size.statedDeviation() == 0) {
      findings.warning(Column.SIZE_SD, cause + "Leave size_sd empty, or choose constant.");
    } else {
      findings.error(
          Column.SIZE_SD, cause + "Leave size_sd empty, or choose another distribution.");
    }
  }
}
