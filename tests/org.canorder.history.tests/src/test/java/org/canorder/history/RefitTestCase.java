package org.canorder.history;

import java.io.IOException;
import java.time.Period;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.canorder.core.input.InputException;
import org.canorder.history.cleaning.Cleaning;
import org.canorder.history.fit.Fit;
import org.canorder.history.fit.FitDefaults;
import org.canorder.history.fit.FitOptions;
import org.canorder.history.reading.SalesHistory;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.DemandKind;
import org.canorder.model.values.Histories;

/** Fits made-up sales as the product does, to a new model or an earlier one. */
class RefitTestCase extends HistoryTestCase {
  Fit fit(String sales) throws IOException, InputException {
    return fit(sales, FitOptions.PLAIN);
  }

  Fit fit(String sales, FitOptions options) throws IOException, InputException {
    return Fit.of(
        read(sales, Optional.empty()).clean(Cleaning.STANDARD, options.items().stream().toList()),
        options,
        Optional.empty());
  }

  Fit refit(Fit earlier, String sales) throws IOException, InputException {
    return refit(earlier, sales, Cleaning.STANDARD, FitOptions.PLAIN);
  }

  Fit refit(Fit earlier, String sales, Cleaning cleaning, FitOptions options)
      throws IOException, InputException {
    Model model = earlier.model();
    return Fit.of(
        read(sales, Optional.ofNullable(model.getHistoryPeriod()))
            .continuing(model, cleaning, List.of(model)),
        options,
        Optional.of(model));
  }

  static FitOptions asking(DemandKind demand) {
    return new FitOptions(
        FitDefaults.NONE, Optional.empty(), Optional.of(demand), OptionalInt.empty(), false);
  }

  static ModelItem named(Fit fit, String name) {
    return Histories.itemsOf(fit.model()).stream()
        .filter(item -> name.equals(item.getName()))
        .findFirst()
        .orElseThrow();
  }

  private SalesHistory read(String sales, Optional<Period> usual)
      throws IOException, InputException {
    return SalesHistory.read(
        List.of(write(sales)), HistoryOptions.DETECT, Set.of(), usual, ReadMonitor.NONE);
  }
}
