package org.canorder.tables;

import java.util.Locale;
import java.util.stream.Stream;
import org.canorder.model.values.Column;

/**
 * What a column of a table says.
 *
 * @param id as {@code --column} and saved choices name it
 * @param title as a page names it
 * @param content what its cells hold, by which a guess is checked
 */
public record Role(String id, String title, Content content) {
  /** What was sold, is stocked, or has levels. */
  public static final Role ITEM = new Role("item", "Item", Content.TEXT);

  /** The supplier. */
  public static final Role GROUP = new Role("group", "Supplier", Content.TEXT);

  /** Free text about the item. */
  public static final Role DESCRIPTION = new Role("description", "Description", Content.TEXT);

  /** What a quantity is counted in. */
  public static final Role UNIT = new Role("unit", "Unit", Content.WORDS);

  /** The warehouse or shop. */
  public static final Role LOCATION = new Role("location", "Warehouse", Content.TEXT);

  /** Of a sale, or of a count of stock. */
  public static final Role DATE = new Role("date", "Date", Content.DATES);

  /** Beside a date column that holds only a month or a week. */
  public static final Role YEAR = new Role("year", "Year", Content.NUMBERS);

  /** The units of a sales line. */
  public static final Role QUANTITY = new Role("quantity", "Quantity", Content.QUANTITIES);

  /** Of one unit. */
  public static final Role PRICE = new Role("price", "Unit price", Content.NUMBERS);

  /** Of a whole line. */
  public static final Role VALUE = new Role("value", "Line value", Content.NUMBERS);

  /** Of the price and the value. */
  public static final Role CURRENCY = new Role("currency", "Currency", Content.WORDS);

  /** Says whether a line was cancelled, refunded or only a draft. */
  public static final Role STATUS = new Role("status", "Status", Content.TEXT);

  /** Holds a date, a reason or a yes if the line was cancelled. */
  public static final Role CANCELLED = new Role("cancelled", "Cancellation", Content.TEXT);

  /** Tells the sales in a stock ledger from its receipts and transfers. */
  public static final Role MOVEMENT = new Role("movement", "Kind of movement", Content.TEXT);

  /** The customer's order, whose later lines may leave its date and status empty. */
  public static final Role ORDER = new Role("order", "Order number", Content.TEXT);

  /** Names one line, which should therefore occur once. */
  public static final Role LINE = new Role("line", "Line id", Content.TEXT);

  /** On hand and on order, less what is owed. */
  public static final Role POSITION = new Role("position", "Position", Content.QUANTITIES);

  /** On the shelf, promised or not. */
  public static final Role ON_HAND = new Role("on_hand", "On hand", Content.QUANTITIES);

  /** On the shelf and free to sell. */
  public static final Role AVAILABLE = new Role("available", "Available", Content.QUANTITIES);

  /** On its way from the supplier. */
  public static final Role ON_ORDER = new Role("on_order", "On order", Content.QUANTITIES);

  /** Promised to customers, and not yet sent. */
  public static final Role COMMITTED = new Role("committed", "Committed", Content.QUANTITIES);

  /** Being made, which counts as on order. */
  public static final Role IN_PRODUCTION =
      new Role("in_production", "In production", Content.QUANTITIES);

  /** Set aside to make other goods, which counts as committed. */
  public static final Role FOR_PRODUCTION =
      new Role("for_production", "Needed for production", Content.QUANTITIES);

  /** The number of units that an item's price is for. */
  public static final Role PRICE_PER = new Role("price_per", "Units a price", Content.QUANTITIES);

  /** Counted as on hand, but damaged or held back. */
  public static final Role UNAVAILABLE = new Role("unavailable", "Unavailable", Content.QUANTITIES);

  /** Owed to customers for want of stock. */
  public static final Role BACKORDERS = new Role("backorders", "Backorders", Content.QUANTITIES);

  /** The lot or bin, of which an item may have a row each. */
  public static final Role LOT = new Role("lot", "Lot or bin", Content.TEXT);

  /** The level s. */
  public static final Role MUST_ORDER =
      new Role("must_order", "Must-order point (min)", Content.QUANTITIES);

  /** The level c. */
  public static final Role CAN_ORDER = new Role("can_order", "Can-order point", Content.QUANTITIES);

  /** The level S. */
  public static final Role ORDER_UP_TO =
      new Role("order_up_to", "Order-up-to level (max)", Content.QUANTITIES);

  /** The level w. */
  public static final Role WARNING_POINT =
      new Role("warning_point", "Warning point", Content.QUANTITIES);

  /** How often a policy looks at its group. */
  public static final Role REVIEW_DAYS =
      new Role("review_days", "Review (days)", Content.QUANTITIES);

  /** Stands for S − s where there is no S. */
  public static final Role ORDER_QUANTITY =
      new Role("order_quantity", "Order quantity", Content.QUANTITIES);

  /** The morning from which a row of a plan holds. */
  public static final Role FROM = new Role("from", "Valid from", Content.DATES);

  /** The last day of an adjustment. */
  public static final Role UNTIL = new Role("until", "Last day", Content.DATES);

  /** An adjustment's multiple of the usual demand. */
  public static final Role FACTOR = new Role("factor", "Factor", Content.NUMBERS);

  /** The analyst's own, in units. */
  public static final Role FORECAST = new Role("forecast", "Own forecast", Content.QUANTITIES);

  /** Holds a yes if the sales of an adjustment's days are to be ignored. */
  public static final Role IGNORE = new Role("ignore", "Ignore", Content.TEXT);

  /** What an adjustment does, if one column has the values of all kinds. */
  public static final Role KIND = new Role("kind", "Kind of adjustment", Content.WORDS);

  /** The number beside the {@link #KIND}. */
  public static final Role AMOUNT = new Role("value", "Value", Content.NUMBERS);

  /** Why an adjustment was made. */
  public static final Role NOTE = new Role("note", "Note", Content.TEXT);

  /** What the cells of a column hold. */
  public enum Content {
    /** Anything. */
    TEXT,
    /** Anything but numbers. */
    WORDS,
    /** Dates, with or without a time. */
    DATES,
    /** Numbers, sums of money included. */
    NUMBERS,
    /** Numbers that are not money. */
    QUANTITIES;

    /** Whether the cells are read as numbers. */
    public boolean isNumeric() {
      return this == NUMBERS || this == QUANTITIES;
    }
  }

  /** The role of a column of the item table. */
  public static Role of(Column column) {
    return Stream.of(ITEM, GROUP, DESCRIPTION, UNIT)
        .filter(shared -> shared.id.equals(column.header()))
        .findFirst()
        .orElseGet(() -> new Role(column.header(), column.title(), contentOf(column)));
  }

  /** As it reads in a sentence. */
  public String noun() {
    String words = title.toLowerCase(Locale.ROOT);
    if (equals(ON_HAND) || equals(ON_ORDER)) {
      return "stock " + words;
    }
    return equals(AVAILABLE) || equals(COMMITTED) || equals(UNAVAILABLE) ? words + " stock" : words;
  }

  private static Content contentOf(Column column) {
    if (column.kind() == Column.Kind.NUMBER) {
      return Content.QUANTITIES;
    }
    if (column == Column.REPLACES) {
      return Content.TEXT;
    }
    return column.kind().isNumeric() ? Content.NUMBERS : Content.WORDS;
  }
}
