package org.canorder.tables.workbook;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What a cell's number format says about the meaning of its number.
 *
 * @param dated whether it is shown as a date or a time of day
 * @param leastDigits to which zeros fill it, as for the code 007
 * @param percent whether it is shown as a percentage
 */
public record CellFormat(boolean dated, int leastDigits, boolean percent) {
  static final CellFormat GENERAL = new CellFormat(false, 0, false);
  static final CellFormat DATE = new CellFormat(true, 0, false);
  private static final CellFormat PERCENT = new CellFormat(false, 0, true);
  private static final Set<Integer> BUILT_IN_PERCENT = Set.of(9, 10);

  private static final Pattern ELAPSED_TIME = Pattern.compile("(?i)\\[(h+|m+|s+)]");
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
  private static final Pattern DATE_PARTS = Pattern.compile("(?i)[dy]|mmm|h+:?m|h:|m:s");
  private static final Pattern DIGIT_PLACES = Pattern.compile("#|(?<![.0])0");
  private static final Pattern LEADING_ZEROS = Pattern.compile("0{2,30}");

  /**
   * The format of a cell's style. One that the workbook lacks is shown plainly.
   *
   * @param formatIds the number of each style's format
   * @param spelt the formats that the workbook gives a code for, by number
   */
  public static CellFormat ofStyle(
      int style, List<Integer> formatIds, Map<Integer, CellFormat> spelt) {
    int id = style >= 0 && style < formatIds.size() ? formatIds.get(style) : -1;
    CellFormat undated = BUILT_IN_PERCENT.contains(id) ? PERCENT : GENERAL;
    return spelt.getOrDefault(id, isBuiltInDate(id) ? DATE : undated);
  }

  /** From a code such as {@code dd.mm.yyyy}. A duration such as {@code [h]:mm} stays a number. */
  public static CellFormat of(String code) {
    if (LEADING_ZEROS.matcher(code).matches()) {
      return new CellFormat(false, code.length(), false);
    }
    String positive = LITERALS.matcher(code).replaceAll("").split(";", 2)[0];
    boolean dated =
        DATE_PARTS.matcher(positive).find()
            && !DIGIT_PLACES.matcher(positive).find()
            && !ELAPSED_TIME.matcher(code).find()
            && !"Standard".equalsIgnoreCase(positive);
    if (dated) {
      return DATE;
    }
    return positive.contains("%") ? PERCENT : GENERAL;
  }

  /** From 27 on they are East Asian, and from 71 on Thai. 46 and 79 are durations. */
  private static boolean isBuiltInDate(int id) {
    return id >= 14 && id <= 22
        || id >= 27 && id <= 36
        || id == 45
        || id == 47
        || id >= 50 && id <= 58
        || id >= 71 && id <= 81 && id != 79;
  }
}
