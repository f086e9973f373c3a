package org.canorder.model.values;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.canorder.core.Adjustment;
import org.canorder.model.inventory.InventoryFactory;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelAdjustment;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.xml.ValueText;

/** The adjustments of a model. Each is held by its item or its group, and goes where that goes. */
public final class Adjustments {
  private Adjustments() {}

  /**
   * A new one, which nothing holds yet.
   *
   * @param value not kept for {@link Adjustment.Kind#IGNORE}
   * @param note may be empty
   */
  public static ModelAdjustment create(
      LocalDate from, LocalDate until, Adjustment.Kind kind, double value, String note) {
    ModelAdjustment made = InventoryFactory.eINSTANCE.createModelAdjustment();
    made.setFrom(from);
    made.setUntil(until);
    made.setKind(kind);
    if (kind != Adjustment.Kind.IGNORE) {
      made.setValue(value);
    }
    if (!note.isEmpty()) {
      made.setNote(note);
    }
    return made;
  }

  /** Those of a whole group, then those of each of its items. */
  public static List<ModelAdjustment> in(ModelGroup group) {
    return Stream.concat(
            group.getAdjustments().stream(),
            group.getItems().stream().flatMap(item -> item.getAdjustments().stream()))
        .toList();
  }

  /** Those of all groups. */
  public static List<ModelAdjustment> in(Model model) {
    return model.getGroups().stream().flatMap(group -> in(group).stream()).toList();
  }

  /** The item that holds one; absent if a group does. */
  public static Optional<ModelItem> itemOf(ModelAdjustment adjustment) {
    return adjustment.eContainer() instanceof ModelItem item ? Optional.of(item) : Optional.empty();
  }

  /** The group that holds one, or whose item does. */
  public static ModelGroup groupOf(ModelAdjustment adjustment) {
    return itemOf(adjustment)
        .map(ModelItem::getGroup)
        .orElseGet(() -> (ModelGroup) adjustment.eContainer());
  }

  /** What keeps one from being used, and the fix. */
  public static Optional<String> faultOf(ModelAdjustment adjustment) {
    if (adjustment.getFrom() == null || adjustment.getUntil() == null) {
      return Optional.of("It lacks a date. Give its first and its last day.");
    }
    if (adjustment.getUntil().isBefore(adjustment.getFrom())) {
      return Optional.of("It ends before it starts. Correct its dates.");
    }
    if (adjustment.getKind() == null) {
      return Optional.of("It has no kind. Choose factor, quantity, forecast or ignore.");
    }
    return adjustment.getKind() == Adjustment.Kind.IGNORE
        ? Optional.empty()
        : faultOfValue(adjustment);
  }

  /**
   * The engine's form of those that bear on a group, but for any with a fault. A replaced item's go
   * with its sales, as far as they are about the days before its successor sold.
   */
  public static List<Adjustment> of(ModelGroup group, Replacements replacements) {
    List<Adjustment> all = new ArrayList<>(converted(group.getAdjustments(), Optional.empty()));
    for (ModelItem item : group.getItems()) {
      if (!replacements.isReplaced(item)) {
        Optional<String> name = Optional.of(Column.ITEM.text(item));
        List<Adjustment> own = converted(item.getAdjustments(), name);
        List<ModelItem> line = replacements.lineOf(item);
        for (int older = 1; older < line.size(); older++) {
          Optional<LocalDate> end = firstSale(line.get(older - 1));
          converted(line.get(older).getAdjustments(), name).stream()
              .filter(inherited -> !own.contains(inherited))
              .flatMap(inherited -> before(end.orElse(LocalDate.MAX), inherited).stream())
              .forEach(all::add);
        }
        all.addAll(own);
      }
    }
    return all;
  }

  private static Optional<String> faultOfValue(ModelAdjustment adjustment) {
    boolean factor = adjustment.getKind() == Adjustment.Kind.FACTOR;
    Double value = adjustment.getValue();
    double most = factor ? ModelLimits.LARGEST_FACTOR : ModelLimits.LARGEST;
    if (value != null && (value == 0 || value >= ModelLimits.SMALLEST && value <= most)) {
      return Optional.empty();
    }
    return Optional.of(
        (value == null ? "It has no value." : "Its value cannot be " + ValueText.of(value) + ".")
            + (factor
                ? " Give a factor from 0 to "
                    + ValueText.of(most)
                    + ", such as 1.3 for 30% more or 0.8 for 20% less."
                : " Give the units, from 0 to "
                    + ValueText.of(most)
                    + ". For less demand, use a factor."));
  }

  private static List<Adjustment> converted(List<ModelAdjustment> held, Optional<String> item) {
    return held.stream()
        .filter(one -> faultOf(one).isEmpty())
        .map(
            one ->
                new Adjustment(
                    item,
                    one.getFrom(),
                    one.getUntil(),
                    one.getKind(),
                    one.getKind() == Adjustment.Kind.IGNORE ? 0 : one.getValue()))
        .toList();
  }

  private static Optional<LocalDate> firstSale(ModelItem item) {
    return Histories.calendar(item.getGroup())
        .filter(calendar -> Histories.hasSales(item))
        .map(calendar -> calendar.start().plusDays((long) item.getSales().day(0)));
  }

  /** Units belong to all their days, and are never cut short. */
  private static Optional<Adjustment> before(LocalDate end, Adjustment whole) {
    if (!whole.from().isBefore(end)) {
      return Optional.empty();
    }
    boolean cut =
        !whole.until().isBefore(end)
            && (whole.kind() == Adjustment.Kind.FACTOR || whole.kind() == Adjustment.Kind.IGNORE);
    return Optional.of(
        cut
            ? new Adjustment(
                whole.item(), whole.from(), end.minusDays(1), whole.kind(), whole.value())
            : whole);
  }
}
