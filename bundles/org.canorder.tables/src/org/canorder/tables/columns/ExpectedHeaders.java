package org.canorder.tables.columns;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.canorder.tables.Expectation;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.Row;
import org.canorder.tables.TableKind;
import org.canorder.tables.vocabulary.Headers;
import org.canorder.tables.vocabulary.Heading;

/** The headers by which a kind of table is found in a file. */
record ExpectedHeaders(TableKind kind, ReadOptions options) implements Expectation {
  @Override
  public boolean isColumn(String text) {
    return options.columns().values().stream().anyMatch(typed -> Headers.isSame(typed, text))
        || MappedTable.isKnown(kind, Heading.of(text));
  }

  @Override
  public boolean isMetBy(Row header, List<Row> rows) {
    var findings = new TableFindings(Path.of(""), List.of());
    RoleFinder.find(new RoleDraft(kind, new Headers(header), rows, options, findings), Set.of());
    return findings.faults().isEmpty() && !rows.isEmpty();
  }
}
