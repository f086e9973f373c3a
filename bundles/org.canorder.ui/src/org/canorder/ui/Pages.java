package org.canorder.ui;

import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.eclipse.ui.forms.widgets.Section;

/** The parts of a Forms page, with the same margins and fonts everywhere. */
public final class Pages {
  /** Around a page, and between its sections. */
  public static final int MARGIN = 16;

  private static final int GAP = 6;
  private static final int WRAPPING_GAP = 14;
  // Without a hint, a wrapping label asks for the width of its whole text.
  private static final int LEAST_TEXT_WIDTH = 200;

  private Pages() {}

  /** A toolkit that is disposed of with a control. */
  public static FormToolkit toolkit(Control owner) {
    var toolkit = new FormToolkit(owner.getDisplay());
    owner.addListener(SWT.Dispose, event -> toolkit.dispose());
    return toolkit;
  }

  /** Gives a form its title, and returns its body, laid out as one column. */
  public static Composite body(ScrolledForm form, String title) {
    form.setText(LegacyActionTools.escapeMnemonics(title));
    form.getForm().setForeground(Theme.of(form).text());
    return body(form);
  }

  /** The body of a form without a title, laid out as one column. */
  public static Composite body(ScrolledForm form) {
    GridLayoutFactory.fillDefaults()
        .margins(MARGIN, MARGIN / 2)
        .spacing(MARGIN, MARGIN)
        .applyTo(form.getBody());
    return form.getBody();
  }

  /**
   * Adds a titled section as wide as its parent, and returns its content, laid out as one column.
   * The section itself is that content's parent.
   */
  public static Composite section(FormToolkit toolkit, Composite parent, String title) {
    Section section = toolkit.createSection(parent, ExpandableComposite.NO_TITLE_FOCUS_BOX);
    section.marginWidth = 0;
    section.clientVerticalSpacing = GAP;
    section.setText(LegacyActionTools.escapeMnemonics(title));
    section.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    section.setTitleBarForeground(Theme.of(section).muted());
    GridDataFactory.fillDefaults().grab(true, false).applyTo(section);
    Composite content = toolkit.createComposite(section);
    GridLayoutFactory.fillDefaults().spacing(MARGIN, GAP).applyTo(content);
    section.setClient(content);
    return content;
  }

  /** Adds a row for so many controls side by side. */
  public static Composite row(FormToolkit toolkit, Composite parent, int columns) {
    Composite row = toolkit.createComposite(parent);
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(2 * GAP, GAP).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    return row;
  }

  /** Adds a row whose controls go on below when the page is too narrow for them. */
  public static Composite wrappingRow(FormToolkit toolkit, Composite parent) {
    Composite row = toolkit.createComposite(parent);
    RowLayoutFactory.fillDefaults().spacing(WRAPPING_GAP).center(true).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(row);
    return row;
  }

  /** Adds text that wraps. */
  public static Label paragraph(FormToolkit toolkit, Composite parent, String text) {
    Label label = toolkit.createLabel(parent, LegacyActionTools.escapeMnemonics(text), SWT.WRAP);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(LEAST_TEXT_WIDTH, SWT.DEFAULT)
        .applyTo(label);
    return label;
  }

  /** Adds quieter text that explains. */
  public static Label note(FormToolkit toolkit, Composite parent, String text) {
    Label label = paragraph(toolkit, parent, text);
    label.setForeground(Theme.of(label).muted());
    // The dark style sheet would else give it the colour of all labels.
    label.setData("org.eclipse.e4.ui.css.CssClassName", "note");
    return label;
  }

  /** Adds text behind a warning sign. */
  public static Label warning(FormToolkit toolkit, Composite parent, String text) {
    Composite row = row(toolkit, parent, 2);
    Label sign = toolkit.createLabel(row, "");
    sign.setImage(Icons.WARNING.image());
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(sign);
    return paragraph(toolkit, row, text);
  }

  /** Removes all that a composite holds. */
  public static void clear(Composite parent) {
    for (Control child : parent.getChildren()) {
      child.dispose();
    }
  }

  /** Lays out anew the scrolling form on which a control stands, after its content has changed. */
  public static void reflow(Composite changed) {
    changed.requestLayout();
    Stream.iterate(changed, Objects::nonNull, Composite::getParent)
        .filter(ScrolledForm.class::isInstance)
        .findFirst()
        .ifPresent(form -> ((ScrolledForm) form).reflow(true));
  }
}
