package org.canorder.ui.mapping;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Every fault and warning of a table, as text that can be copied. */
public final class FindingsList {
  private static final int MARGIN = 6;
  private static final int NARROWEST = 200;

  /** Wrapping measures every line, which would hold the UI thread for a very faulty table. */
  private static final int MOST_WRAPPED = 200;

  private final StyledText text;

  /** Adds an empty list that asks for a height. */
  public FindingsList(Composite parent, int height) {
    text = new StyledText(parent, SWT.BORDER | SWT.READ_ONLY | SWT.V_SCROLL | SWT.H_SCROLL);
    text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
    text.setAlwaysShowScrollBars(false);
    text.setLineSpacing(MARGIN / 2);
    text.setCaret(null);
    GridDataFactory.fillDefaults().grab(true, false).hint(NARROWEST, height).applyTo(text);
  }

  /** The widget. */
  public Control control() {
    return text;
  }

  /** Replaces what is shown, with a line for each finding. */
  public void show(List<String> findings) {
    text.setText("");
    text.setWordWrap(findings.size() <= MOST_WRAPPED);
    text.setText(String.join("\n", findings));
  }
}
