package org.canorder.ui.runs.dialogs;

import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.canorder.optimizer.Setting;
import org.canorder.tables.DecimalMark;
import org.canorder.tables.WrittenNumber;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** One declared setting as a row of three cells: its name, a control for its type, its help. */
final class SettingField {
  private static final int NUMBER_WIDTH = 84;
  private static final int WIDEST_NAME = 150;
  private static final int WIDEST_CHOICE = 300;
  private static final int NARROWEST_HELP = 120;
  private static final int MOST_LETTERS_BESIDE = 140;

  private final Setting<?> setting;
  private final Supplier<String> entered;

  /** Starts on its earlier value if that is still allowed, or else on its default. */
  SettingField(
      Composite parent, Setting<?> setting, Map<String, String> earlier, Runnable onChange) {
    this.setting = setting;
    String first = firstText(setting, earlier);

    noWiderThan(WIDEST_NAME, DialogFields.paragraph(parent, title() + ":", 1));
    Control control;
    if (setting instanceof Setting.Toggle) {
      Button button = DialogFields.tick(parent, "");
      button
          .getAccessible()
          .addAccessibleListener(
              AccessibleListener.getNameAdapter(event -> event.result = title()));
      button.setSelection(Boolean.parseBoolean(first));
      noWiderThan(NUMBER_WIDTH, button);
      control = button;
      entered = () -> String.valueOf(button.getSelection());
    } else if (setting instanceof Setting.Choice choice) {
      Combo combo = DialogFields.choice(parent, choice.options().toArray(String[]::new));
      choice.parse(first).map(choice.options()::indexOf).ifPresent(combo::select);

      noWiderThan(WIDEST_CHOICE, combo);
      control = combo;
      entered = combo::getText;
    } else {
      Text text = numberField(parent, first);
      text.addModifyListener(event -> onChange.run());
      control = text;
      entered = () -> plain(text.getText());
    }
    addHelp(parent, (GridData) control.getLayoutData());
  }

  String name() {
    return setting.name();
  }

  /** The value as the command line would take it. */
  String value() {
    return entered.get();
  }

  /** Why the value cannot be used, if it cannot. */
  Optional<String> fault() {
    return setting.parse(value()).isPresent()
        ? Optional.empty()
        : Optional.of(title() + " must be " + setting.range() + ".");
  }

  /** Beside the control, unless one of them is so long that they need a line each. */
  private void addHelp(Composite parent, GridData control) {
    boolean beside =
        setting.help().length() <= MOST_LETTERS_BESIDE && control.widthHint <= WIDEST_NAME;
    control.horizontalSpan = beside ? 1 : 2;
    Label help = DialogFields.paragraph(parent, setting.help(), beside ? 1 : 3);
    ((GridData) help.getLayoutData()).widthHint = NARROWEST_HELP;
  }

  private String title() {
    String words = setting.name().replace('-', ' ');
    return words.isEmpty()
        ? words
        : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }

  private Text numberField(Composite parent, String first) {
    Text text = new Text(parent, SWT.BORDER | SWT.RIGHT);
    char mark = DecimalFormatSymbols.getInstance().getDecimalSeparator() == ',' ? ',' : '.';
    text.setText(first.replace('.', mark));
    text.setToolTipText("Give " + setting.range() + ".");
    GridDataFactory.swtDefaults().hint(NUMBER_WIDTH, SWT.DEFAULT).applyTo(text);
    return text;
  }

  private static <T> String firstText(Setting<T> setting, Map<String, String> earlier) {
    return setting.format(
        Optional.ofNullable(earlier.get(setting.name()))
            .flatMap(setting::parse)
            .orElse(setting.defaultValue()));
  }

  private static String plain(String typed) {
    return WrittenNumber.typed(typed, DecimalMark.of(Locale.getDefault(Locale.Category.FORMAT)))
        .map(number -> BigDecimal.valueOf(number.value()).toPlainString())
        .orElse("");
  }

  private static void noWiderThan(int width, Control control) {
    GridDataFactory.swtDefaults()
        .hint(Math.min(width, control.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), SWT.DEFAULT)
        .applyTo(control);
  }
}
