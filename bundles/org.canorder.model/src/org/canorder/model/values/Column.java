package org.canorder.model.values;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.canorder.model.inventory.InventoryPackage.Literals;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.xml.ValueText;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;

/** The columns of the item table, in the order in which they are shown and written. */
public enum Column {
  GROUP(
      "Group",
      Kind.TEXT,
      Literals.MODEL_GROUP__NAME,
      "The items that one warehouse buys from one supplier. Only items of one group share"
          + " orders."),
  ITEM(
      "Item",
      Kind.TEXT,
      Literals.MODEL_ITEM__NAME,
      "The item's name or code, unique in its group."),
  DESCRIPTION(
      "Description",
      Kind.TEXT,
      Literals.MODEL_ITEM__DESCRIPTION,
      "Free text. It changes no result."),
  UNIT(
      "Unit",
      Kind.TEXT,
      Literals.MODEL_ITEM__UNIT,
      "What the item is counted in, such as m, kg or pieces. Empty means the model's default"
          + " unit."),
  DEMAND(
      "Demand",
      Kind.NUMBER,
      Literals.MODEL_ITEM__DEMAND,
      "The units that customers ask for in a year."),
  SIZE_MEAN(
      "Mean size",
      Kind.NUMBER,
      Literals.MODEL_ITEM__SIZE_MEAN,
      "The units that a customer asks for at a time, on average. Empty means 1."),
  SIZE_SD(
      "Size deviation",
      Kind.NUMBER,
      Literals.MODEL_ITEM__SIZE_SD,
      "The standard deviation of the units that a customer asks for at a time. Empty means 0."),
  SIZE_DISTRIBUTION(
      "Size distribution",
      ChoiceWords.DISTRIBUTIONS,
      Literals.MODEL_ITEM__SIZE_DISTRIBUTION,
      "The shape of the demand sizes. Empty means constant if the deviation is 0, normal up"
          + " to a third of the mean, and gamma beyond. Poisson, geometric and negative-binomial"
          + " give whole units. Empirical takes the sizes of the item's own sales."),
  UNIT_PRICE(
      "Unit price",
      Kind.MONEY,
      Literals.MODEL_ITEM__UNIT_PRICE,
      "What one unit costs to buy. With the holding rate it gives the holding cost."),
  HOLDING_RATE(
      "Holding rate",
      Kind.SHARE,
      Literals.MODEL_ITEM__HOLDING_RATE,
      "The cost of keeping stock for a year as a share of its price, such as 25%: capital,"
          + " storage, insurance and spoilage."),
  HOLDING_COST(
      "Holding cost",
      Kind.MONEY,
      Literals.MODEL_ITEM__HOLDING_COST,
      "The cost of keeping one unit for a year. If given, it is used instead of price times"
          + " rate."),
  ITEM_ORDER_COST(
      "Item order cost",
      Kind.MONEY,
      Literals.MODEL_ITEM__ITEM_ORDER_COST,
      "What it costs to have this item on an order, whatever the quantity: set-up, handling,"
          + " inspection. May be 0."),
  GROUP_ORDER_COST(
      "Group order cost",
      Kind.MONEY,
      Literals.MODEL_GROUP__ORDER_COST,
      "What an order to this supplier costs, however many items are on it: transport,"
          + " paperwork. May be 0."),
  LEAD_TIME_DAYS(
      "Lead time (days)",
      Kind.NUMBER,
      Literals.MODEL_ITEM__LEAD_TIME_DAYS,
      "Calendar days from placing an order to having the goods. Give days or years."),
  LEAD_TIME_YEARS(
      "Lead time (years)",
      Kind.NUMBER,
      Literals.MODEL_ITEM__LEAD_TIME_YEARS,
      "The lead time in years of 365 days. Give days or years."),
  MAX_STOCKOUT_PROBABILITY(
      "Stock-out probability",
      Kind.SHARE,
      Literals.MODEL_ITEM__MAX_STOCKOUT_PROBABILITY,
      "A target: the largest share of years in which the item may run out. 5% is one year in"
          + " twenty."),
  FILL_RATE(
      "Fill rate",
      Kind.SHARE,
      Literals.MODEL_ITEM__FILL_RATE,
      "A target: the least share of demanded units to be served at once from stock, such as"
          + " 98%."),
  CYCLE_SERVICE_LEVEL(
      "Cycle service level",
      Kind.SHARE,
      Literals.MODEL_ITEM__CYCLE_SERVICE_LEVEL,
      "A target: the least share of cycles, from one delivery to the next, without a stock-out, such as 95%."),
  SHORTAGE_COST(
      "Shortage cost",
      Kind.MONEY,
      Literals.MODEL_ITEM__SHORTAGE_COST,
      "The cost of each unit that is not served at once, however long it waits."),
  BACKORDER_COST(
      "Backorder cost",
      Kind.MONEY,
      Literals.MODEL_ITEM__BACKORDER_COST,
      "The cost of keeping a customer waiting for one unit for a year."),
  PACK_SIZE(
      "Pack size",
      Kind.NUMBER,
      Literals.MODEL_ITEM__PACK_SIZE,
      "An order line is a multiple of this many units. Empty means any quantity."),
  MIN_ORDER_QUANTITY(
      "Minimum quantity",
      Kind.NUMBER,
      Literals.MODEL_ITEM__MIN_ORDER_QUANTITY,
      "An order line is at least this many units. Empty means no minimum."),
  GROUP_MIN_ORDER_VALUE(
      "Minimum order value",
      Kind.MONEY,
      Literals.MODEL_GROUP__MIN_ORDER_VALUE,
      "The least that the supplier accepts, at the unit prices. A smaller order is topped up with the items that would be needed soonest."),
  GROUP_FREE_ORDER_VALUE(
      "Free order value",
      Kind.MONEY,
      Literals.MODEL_GROUP__FREE_ORDER_VALUE,
      "An order that is worth this, at the unit prices, pays no group order cost. A smaller order is topped up to it when that pays."),
  UNIT_LOAD(
      "Unit load",
      Kind.NUMBER,
      Literals.MODEL_ITEM__UNIT_LOAD,
      "The room that one unit takes on a truck, in the unit of the truck capacity: kg, cubic metres or pallets."),
  TRUCK_CAPACITY(
      "Truck capacity",
      Kind.NUMBER,
      Literals.MODEL_GROUP__TRUCK_CAPACITY,
      "What one truck carries, in the unit of the unit loads. If given, the group order cost is paid for each truck."),
  REVIEW_DAYS(
      "Review (days)",
      Kind.NUMBER,
      Literals.MODEL_GROUP__REVIEW_DAYS,
      "Stock is looked at, and orders go out, only every so many days. Empty means after every demand."),
  LEAD_TIME_SD_DAYS(
      "Lead time deviation (days)",
      Kind.NUMBER,
      Literals.MODEL_ITEM__LEAD_TIME_SD_DAYS,
      "The standard deviation of the lead time in days. Empty means that deliveries come on the day."),
  RESAMPLE_DAYS(
      "Resampled block (days)",
      Kind.NUMBER,
      Literals.MODEL_GROUP__RESAMPLE_DAYS,
      "If given, demand is pieced together from blocks of the group's own sales, each this many days long, which keeps bursts. Empty means compound Poisson demand."),
  UNMET_DEMAND(
      "Unmet demand",
      ChoiceWords.UNMET_DEMAND,
      Literals.MODEL_GROUP__UNMET_DEMAND,
      "What happens when an item is sold out. Customers who wait are served from the next delivery. A sale that is lost, as in a shop, is never made up."),
  MIN_MUST_ORDER(
      "Least must-order point",
      Kind.NUMBER,
      Literals.MODEL_ITEM__MIN_MUST_ORDER,
      "The must-order point is never set below this many units. With 0, an item is reordered at the latest when it is sold out. Empty means no limit, or 0 where sales are lost."),
  MAX_POSITION(
      "Maximum position",
      Kind.NUMBER,
      Literals.MODEL_ITEM__MAX_POSITION,
      "No order takes the stock on hand and on order above this many units, even to fill a pack. Empty means no limit."),
  REPLACES(
      "Replaces",
      Kind.TEXT,
      Literals.MODEL_ITEM__REPLACES,
      "The item that this one follows. Its sales count as this one's, and it is no longer ordered.");

  /** What a column holds. */
  public enum Kind {
    /** A {@link String}. */
    TEXT,
    /** A {@link Double}. */
    NUMBER,
    /** A {@link Double} in the model's currency. */
    MONEY,
    /** A {@link Double}, where 1 is 100%. */
    SHARE,
    /** A constant that is written as one of the column's {@link Column#words words}. */
    CHOICE;

    /** Whether the values are doubles. */
    public boolean isNumeric() {
      return this != TEXT && this != CHOICE;
    }
  }

  /** Whom a value belongs to. */
  public enum Scope {
    /** The same for all items of a group. */
    GROUP,
    /** Each item has its own. */
    ITEM
  }

  private final String title;
  private final Kind kind;
  private final EAttribute attribute;
  private final String help;
  private final Optional<ChoiceWords> words;

  Column(String title, Kind kind, EAttribute attribute, String help) {
    this(title, kind, Optional.empty(), attribute, help);
  }

  Column(String title, ChoiceWords words, EAttribute attribute, String help) {
    this(title, Kind.CHOICE, Optional.of(words), attribute, help);
  }

  Column(String title, Kind kind, Optional<ChoiceWords> words, EAttribute attribute, String help) {
    this.words = words;
    this.title = title;
    this.kind = kind;
    this.attribute = attribute;
    this.help = help;
  }

  /** The column with exactly this header. */
  public static Optional<Column> withHeader(String header) {
    return Arrays.stream(values()).filter(column -> column.header().equals(header)).findFirst();
  }

  /** The name in tables and on the command line, such as {@code fill_rate}. */
  public String header() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** A short name for the screen. */
  public String title() {
    return title;
  }

  /** What to enter, in an analyst's words. */
  public String help() {
    return help;
  }

  /** What the column holds. */
  public Kind kind() {
    return kind;
  }

  /** What there is to choose from, if the column holds a {@link Kind#CHOICE}. */
  public Optional<ChoiceWords> words() {
    return words;
  }

  /** Whether its value can change a result, as a description or the name of a unit cannot. */
  public boolean affectsResults() {
    return kind != Kind.TEXT || this == REPLACES;
  }

  /** Whether a number below 0 means something here. */
  public boolean allowsNegative() {
    return this == MIN_MUST_ORDER;
  }

  /** Whether the value is the group's or the item's. */
  public Scope scope() {
    return attribute.getEContainingClass().equals(Literals.MODEL_GROUP) ? Scope.GROUP : Scope.ITEM;
  }

  /** The attribute of the {@link #owner} that holds the value. */
  public EAttribute attribute() {
    return attribute;
  }

  /** The item, or for a column of the group, the group that the item must be in. */
  public EObject owner(ModelItem item) {
    return scope() == Scope.GROUP ? item.getGroup() : item;
  }

  /** The value in an item's row, of the class that its {@link Kind} names, if one was given. */
  public Optional<Object> get(ModelItem item) {
    return Optional.ofNullable(owner(item).eGet(attribute));
  }

  /** The number in an item's row; empty if none was given or the column is not numeric. */
  public OptionalDouble number(ModelItem item) {
    return owner(item).eGet(attribute) instanceof Double number
        ? OptionalDouble.of(number)
        : OptionalDouble.empty();
  }

  /** The value in an item's row as locale-free text that loses no digit; "" if none was given. */
  public String text(ModelItem item) {
    return get(item).map(ValueText::of).orElse("");
  }

  /** Sets the value in an item's row. It must be of the class that the {@link Kind} names. */
  public void set(ModelItem item, Object value) {
    if (!attribute.getEAttributeType().isInstance(value)) {
      throw new IllegalArgumentException(header() + " cannot hold " + value);
    }
    owner(item).eSet(attribute, value);
  }

  /** Empties the cell in an item's row. */
  public void clear(ModelItem item) {
    owner(item).eUnset(attribute);
  }
}
