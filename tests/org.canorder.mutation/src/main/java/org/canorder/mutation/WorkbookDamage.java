package org.canorder.mutation;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Damages the parts of a workbook and packs them again, so that the damage gets past the zip. */
final class WorkbookDamage {
  private static final Pattern ADDRESS = Pattern.compile("(?<=[\":])[A-Z]++\\d++(?=[\":])");
  private static final List<String> ADDRESSES =
      List.of(
          "A1",
          "A0",
          "A",
          "7",
          "a-1",
          "$B$2",
          "XFD1",
          "XFE2",
          "XFD1048576",
          "A2147483648",
          "ZZZZZ2",
          "ZZZZZZ2",
          "FXSHRXW1",
          "ZZZZZZZZZZZZZZ3");

  private static final Pattern CELL_TYPE = Pattern.compile("(?<=<c r=\"[A-Z]\\d{1,2}\")[^>]*+");
  private static final List<String> CELL_TYPES =
      List.of("s", "n", "b", "e", "d", "str", "inlineStr", "x");

  private static final Pattern ROW_END = Pattern.compile("</row>|</si>|</cellXfs>");

  /** What packs to next to nothing, and may be much larger in memory than in the file. */
  private static final List<String> FILLERS =
      List.of(
          " ",
          "<c/>",
          "<xf/>",
          "<a>",
          "</si><si><t/>",
          "</row><row r=\"9\">",
          "</row><row r=\"9\"><c r=\"XFD9\"><v>1</v></c>");

  private static final List<Integer> FILLER_BYTES = List.of(20_000, 900_000, 900_000, 5_000_000);

  private final Dice dice;
  private final TextDamage text;

  WorkbookDamage(Dice dice) {
    this.dice = dice;
    text = new TextDamage(dice);
  }

  String of(String workbook) {
    Map<String, String> parts = Workbooks.unpack(workbook);
    if (parts.isEmpty() || dice.below(10) == 0) {
      return text.bytes(workbook);
    }
    List<String> names = List.copyOf(parts.keySet());
    String name = dice.below(3) > 0 ? Workbooks.SHEET : dice.oneOf(names);
    String part = parts.getOrDefault(name, "");
    dice.note("in " + name);
    switch (dice.below(12)) {
      case 0, 1 -> parts.put(name, text.replace(part, ADDRESS, old -> dice.oneOf(ADDRESSES)));
      case 2 -> parts.put(name, text.replace(part, CELL_TYPE, old -> cellType()));
      case 3 -> parts.put(name, text.replace(part, ROW_END, end -> filler() + end));
      case 4 -> {
        String lost = dice.oneOf(names);
        dice.note("replaced by " + lost + ", which is dropped");
        parts.put(name, parts.get(lost));
        parts.remove(lost);
      }
      default -> parts.put(name, text.xml(part));
    }
    return Workbooks.pack(parts);
  }

  private String cellType() {
    return " t=\"" + dice.oneOf(CELL_TYPES) + "\" s=\"" + dice.below(5) + "\"";
  }

  private String filler() {
    String filler = dice.oneOf(FILLERS);
    return filler.repeat(dice.oneOf(FILLER_BYTES) / filler.length());
  }
}
