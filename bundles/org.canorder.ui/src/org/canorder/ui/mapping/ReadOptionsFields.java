package org.canorder.ui.mapping;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.canorder.tables.DecimalMark;
import org.canorder.tables.OptionNames;
import org.canorder.tables.ReadOptions;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The fields that settle how a table is read, where the file leaves it open. */
final class ReadOptionsFields {
  /** Of a list that takes a share of its row, and is not to be as wide as its longest entry. */
  static final int NARROWEST = 60;

  private static final String AUTOMATIC = "Automatic";
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
  private static final List<Charset> ENCODINGS =
      Stream.concat(
              Stream.of("UTF-8", "UTF-16LE", "UTF-16BE"),
              Charset.availableCharsets().keySet().stream()
                  .filter(
                      name -> name.matches("windows-.*|ISO-8859-.*|KOI8-R|GB.*|Big5|Sh.*|EUC.*")))
          .map(Charset::forName)
          .toList();
  private static final List<DecimalMark> MARKS = List.of(DecimalMark.POINT, DecimalMark.COMMA);

  private final Combo delimiter;
  private final Combo decimal;
  private final Combo encoding;
  private final Combo sheet;
  private boolean filling;

  /** Adds the fields as one row. */
  ReadOptionsFields(Composite parent, Runnable onChange) {
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(8).spacing(8, 0).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    delimiter = choice(row, "Se&parator:", Stream.of("Comma", "Semicolon", "Tab", "Bar"), onChange);
    decimal = choice(row, "&Decimal mark:", Stream.of("Point", "Comma"), onChange);
    encoding = choice(row, "&Encoding:", ENCODINGS.stream().map(Charset::name), onChange);
    new Label(row, SWT.NONE).setText("&Sheet:");
    sheet = new Combo(row, SWT.DROP_DOWN);
    sheet.setText(AUTOMATIC);
    sheet.setToolTipText("Of a workbook: its name, or its position from 1");
    sheet.addModifyListener(
        event -> {
          if (!filling) {
            onChange.run();
          }
        });
    GridDataFactory.fillDefaults().grab(true, false).hint(NARROWEST, SWT.DEFAULT).applyTo(sheet);
  }

  /** Shows some choices. */
  void set(ReadOptions options) {
    select(encoding, ENCODINGS, options.encoding());
    select(delimiter, DELIMITERS, options.delimiter());
    select(decimal, MARKS, options.decimal());
    sheet.setText(options.sheet().orElse(AUTOMATIC));
  }

  /** Lists the sheets of a workbook, and leaves what is typed. */
  void offer(List<String> sheets) {
    String[] choices = Stream.concat(Stream.of(AUTOMATIC), sheets.stream()).toArray(String[]::new);
    if (!Arrays.equals(choices, sheet.getItems())) {
      String typed = sheet.getText();
      filling = true;
      sheet.setItems(choices);
      sheet.setText(typed);
      filling = false;
    }
  }

  /** What is chosen, on a page that calls its options by these names. */
  ReadOptions options(OptionNames names) {
    return new ReadOptions(
        chosen(encoding, ENCODINGS),
        chosen(delimiter, DELIMITERS),
        chosen(decimal, MARKS),
        Optional.of(sheet.getText().strip())
            .filter(name -> !name.isEmpty() && !AUTOMATIC.equals(name)),
        names);
  }

  /** Adds a label, and a list that leaves the matter to the file until an option is chosen. */
  static Combo choice(Composite row, String label, Stream<String> options, Runnable onChange) {
    new Label(row, SWT.NONE).setText(label);
    Combo combo = new Combo(row, SWT.READ_ONLY);
    combo.setItems(Stream.concat(Stream.of(AUTOMATIC), options).toArray(String[]::new));
    combo.select(0);
    combo.addListener(SWT.Selection, event -> onChange.run());
    return combo;
  }

  static <T> void select(Combo combo, List<T> values, Optional<T> value) {
    combo.select(value.map(values::indexOf).orElse(-1) + 1);
  }

  static <T> Optional<T> chosen(Combo combo, List<T> values) {
    int index = combo.getSelectionIndex();
    return index > 0 ? Optional.of(values.get(index - 1)) : Optional.empty();
  }
}
