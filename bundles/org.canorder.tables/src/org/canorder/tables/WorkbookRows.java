package org.canorder.tables;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.canorder.core.input.InputException;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Streams the rows of one sheet of a workbook. The parser reports damage as unchecked faults. */
final class WorkbookRows implements RowSource {
  private static final Pattern FORMAT_LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
  private static final Pattern DATE_PARTS = Pattern.compile("(?i)[dy]|mmm|h:");
  private static final Pattern LEADING_ZEROS = Pattern.compile("0{2,30}");

  private final Path file;
  private final ReadableWorkbook workbook;
  private final Map<String, Boolean> dateFormats = new HashMap<>();
  private Iterator<org.dhatim.fastexcel.reader.Row> rows = Collections.emptyIterator();

  WorkbookRows(Path file) throws InputException {
    this.file = file;
    try {
      workbook = WorkbookArchive.open(file);
    } catch (IOException | RuntimeException e) {
      throw WorkbookArchive.damaged(file, e);
    }
  }

  /** Turns to the sheet that the user named, or else to the one with the expected columns. */
  void choose(ReadOptions options, Predicate<String> isColumn) throws InputException {
    List<Sheet> sheets = workbook.getSheets().toList();
    Optional<String> stated = options.sheet();
    turnTo(
        stated.isPresent()
            ? named(stated.get(), sheets, options.names())
            : likeliest(sheets, isColumn, options.names()));
  }

  @Override
  public Optional<Row> next() throws InputException {
    try {
      while (rows.hasNext()) {
        var stored = rows.next();
        Row row =
            new Row(
                stored.getRowNum(),
                stored.stream().map(cell -> cell == null ? Field.EMPTY : field(cell)).toList());
        if (row.width() > 0) {
          // Cells that are only formatted may reach to the sheet's last column.
          return Optional.of(
              new Row(row.number(), List.copyOf(row.fields().subList(0, row.width()))));
        }
      }
      return Optional.empty();
    } catch (RuntimeException e) {
      throw WorkbookArchive.damaged(file, e);
    }
  }

  @Override
  public void close() throws InputException {
    try {
      workbook.close();
    } catch (IOException e) {
      throw FileKind.unreadable(file, e);
    }
  }

  @SuppressWarnings("resource") // Closing the workbook closes the streams of its sheets.
  private void turnTo(Sheet sheet) throws InputException {
    try {
      rows = sheet.openStream().iterator();
    } catch (IOException | RuntimeException e) {
      throw WorkbookArchive.damaged(file, e);
    }
  }

  private Sheet named(String name, List<Sheet> sheets, OptionNames names) throws InputException {
    return sheets.stream()
        .filter(sheet -> name.strip().equalsIgnoreCase(String.valueOf(sheet.getName()).strip()))
        .findFirst()
        .or(
            () ->
                sheets.stream()
                    .filter(sheet -> name.equals(Integer.toString(sheet.getIndex() + 1)))
                    .findFirst())
        .orElseThrow(
            () ->
                new InputException(
                    file + " has no sheet " + Field.quote(name) + ". " + choice(sheets, names)));
  }

  private Sheet likeliest(List<Sheet> sheets, Predicate<String> isColumn, OptionNames names)
      throws InputException {
    Map<Sheet, Long> known = new LinkedHashMap<>();
    for (Sheet sheet : sheets) {
      if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
        turnTo(sheet);
        Header.among(Header.firstRows(this), isColumn)
            .ifPresent(header -> known.put(sheet, header.known()));
      }
    }
    if (known.isEmpty()) {
      throw new InputException(file + " is empty: no visible sheet holds a value.");
    }
    long most = Collections.max(known.values());
    List<Sheet> likely =
        known.keySet().stream().filter(sheet -> most == 0 || 2 * known.get(sheet) > most).toList();
    if (likely.size() > 1) {
      throw new InputException(
          file + " has several sheets that could be the table. " + choice(likely, names));
    }
    return likely.get(0);
  }

  private static String choice(List<Sheet> sheets, OptionNames names) {
    return sheets.stream()
        .map(sheet -> Field.quote(String.valueOf(sheet.getName())))
        .collect(Collectors.joining(", ", "Give " + names.of(UserOption.SHEET) + " one of ", "."));
  }

  private Field field(org.dhatim.fastexcel.reader.Cell cell) {
    Object value = cell.getValue();
    if (cell.getType() == CellType.ERROR) {
      return new Field(Field.Kind.ERROR, Objects.toString(cell.getRawValue(), "#N/A"));
    }
    if (value instanceof BigDecimal number) {
      return number(cell, number.doubleValue());
    }
    if (value != null) {
      return Field.of(WorkbookText.unescape(value.toString()));
    }
    // The parser shows a result of "" and a result that was never saved alike.
    String formula = cell.getFormula();
    return formula == null || formula.contains("\"\"")
        ? Field.EMPTY
        : new Field(Field.Kind.ERROR, "=" + formula);
  }

  private Field number(org.dhatim.fastexcel.reader.Cell cell, double value) {
    String format = Objects.toString(cell.getDataFormatString(), "");
    if (dateFormats.computeIfAbsent(format, WorkbookRows::isDateFormat) && value >= 0) {
      LocalDateTime time = cell.asDate();
      return new Field(
          Field.Kind.DATE,
          time.toLocalTime().equals(LocalTime.MIDNIGHT)
              ? time.toLocalDate().toString()
              : time.toString());
    }
    String digits = new Cell.Number(value).plain();
    if (value >= 0 && digits.indexOf('.') < 0 && LEADING_ZEROS.matcher(format).matches()) {
      // A code that the sheet shows as 007.
      digits = "0".repeat(Math.max(0, format.length() - digits.length())) + digits;
    }
    return new Field(Field.Kind.NUMBER, digits);
  }

  private static boolean isDateFormat(String format) {
    return DATE_PARTS.matcher(FORMAT_LITERALS.matcher(format).replaceAll("")).find();
  }
}
