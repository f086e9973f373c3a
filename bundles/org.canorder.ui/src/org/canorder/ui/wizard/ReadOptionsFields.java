package org.canorder.ui.wizard;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.canorder.tables.DecimalMark;
import org.canorder.tables.OptionNames;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.UserOption;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The fields that settle how a table is read, where the file leaves it open. */
public final class ReadOptionsFields {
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
  private static final Map<UserOption, String> LABELS =
      Map.of(
          UserOption.SHEET,
          "Sheet",
          UserOption.DELIMITER,
          "Separator",
          UserOption.DECIMAL,
          "Decimal mark",
          UserOption.ENCODING,
          "Encoding");

  private final Composite row;
  private final Combo delimiter;
  private final Combo decimal;
  private final Combo encoding;
  private final Text sheet;

  /** Adds the fields as one row. */
  public ReadOptionsFields(Composite parent, Runnable onChange) {
    row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(8).spacing(8, 0).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    delimiter = choice("Se&parator:", Stream.of("Comma", "Semicolon", "Tab", "Bar"), onChange);
    decimal = choice("&Decimal mark:", Stream.of("Point", "Comma"), onChange);
    encoding = choice("&Encoding:", ENCODINGS.stream().map(Charset::name), onChange);
    new Label(row, SWT.NONE).setText("&Sheet:");
    sheet = new Text(row, SWT.BORDER);
    sheet.setMessage(AUTOMATIC);
    sheet.setToolTipText("Of a workbook: its name, or its position from 1");
    sheet.addModifyListener(event -> onChange.run());
    GridDataFactory.fillDefaults().grab(true, false).applyTo(sheet);
  }

  /** What a message calls one of these fields, set to a value that may be empty. */
  public static String name(UserOption option, String value) {
    if (!LABELS.containsKey(option)) {
      return OptionNames.ELSEWHERE.of(option, value);
    }
    return "“" + LABELS.get(option) + (value.isEmpty() ? "" : ": " + value) + "”";
  }

  /** What is chosen, on a page that calls its options by these names. */
  public ReadOptions options(OptionNames names) {
    return new ReadOptions(
        chosen(encoding, ENCODINGS),
        chosen(delimiter, DELIMITERS),
        chosen(decimal, List.of(DecimalMark.POINT, DecimalMark.COMMA)),
        Optional.of(sheet.getText().strip()).filter(name -> !name.isEmpty()),
        names);
  }

  private Combo choice(String label, Stream<String> options, Runnable onChange) {
    new Label(row, SWT.NONE).setText(label);
    Combo combo = new Combo(row, SWT.READ_ONLY);
    combo.setItems(Stream.concat(Stream.of(AUTOMATIC), options).toArray(String[]::new));
    combo.select(0);
    combo.addListener(SWT.Selection, event -> onChange.run());
    return combo;
  }

  private static <T> Optional<T> chosen(Combo combo, List<T> values) {
    int index = combo.getSelectionIndex();
    return index > 0 ? Optional.of(values.get(index - 1)) : Optional.empty();
  }
}
