package org.canorder.tables.workbook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.canorder.core.input.InputException;
import org.canorder.tables.Field;
import org.canorder.tables.Row;
import org.canorder.tables.source.MergedRange;
import org.canorder.tables.source.RowSource;

/**
 * Repeats the value of merged cells in the rows that they cover. A row with no value of its own
 * stays out, or a line that is merely two rows tall would count twice.
 */
public final class MergedRows implements RowSource {
  private final RowSource source;
  private final List<MergedRange> ranges;
  private final Map<MergedRange, Field> covering = new HashMap<>();
  private int begun;

  public MergedRows(RowSource source, List<MergedRange> ranges) {
    this.source = source;
    this.ranges =
        ranges.stream()
            .filter(range -> range.lastRow() > range.firstRow())
            .sorted(Comparator.comparingInt(MergedRange::firstRow))
            .toList();
  }

  @Override
  public Optional<Row> next() throws InputException {
    return ranges.isEmpty() ? source.next() : source.next().map(this::filled);
  }

  @Override
  public List<MergedRange> merged() {
    return ranges;
  }

  @Override
  public void close() throws InputException {
    source.close();
  }

  private Row filled(Row row) {
    covering.keySet().removeIf(range -> range.lastRow() < row.number());
    while (begun < ranges.size() && ranges.get(begun).firstRow() <= row.number()) {
      MergedRange range = ranges.get(begun);
      begun++;
      if (range.firstRow() == row.number()) {
        covering.put(range, row.get(range.column()));
      }
    }
    List<Field> fields = new ArrayList<>(row.fields());
    covering.forEach(
        (range, value) -> {
          if (row.get(range.column()).isEmpty()) {
            SheetCells.put(fields, range.column(), value);
          }
        });
    return new Row(row.number(), List.copyOf(fields));
  }
}
