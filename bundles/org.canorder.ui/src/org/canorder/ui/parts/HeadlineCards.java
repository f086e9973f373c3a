package org.canorder.ui.parts;

import java.util.List;
import org.canorder.report.Headline;
import org.canorder.ui.Pages;
import org.canorder.ui.Theme;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;

/**
 * A few figures in large type, side by side.
 *
 * @param headlines from left to right
 */
public record HeadlineCards(List<Headline> headlines) implements Part {
  /** The workbench's style sheets would else paint over the colours, which suit both themes. */
  private static final String UNSTYLED = "org.eclipse.e4.ui.css.disabled";

  private static final int STRIPE = 3;
  private static final int LARGER = 8;

  @Override
  public void create(FormToolkit toolkit, Composite parent) {
    Composite row = Pages.row(toolkit, parent, headlines.size());
    ((GridLayout) row.getLayout()).makeColumnsEqualWidth = true;
    Font large =
        JFaceResources.managerFor(row)
            .create(
                JFaceResources.getDefaultFontDescriptor()
                    .increaseHeight(LARGER)
                    .setStyle(SWT.BOLD));
    headlines.forEach(headline -> card(row, headline, large));
  }

  private static void card(Composite row, Headline headline, Font large) {
    Theme theme = Theme.of(row);
    Color tone =
        switch (headline.tone()) {
          case PLAIN -> theme.accent();
          case GOOD -> theme.good();
          case BAD -> theme.bad();
        };
    var card = new Composite(row, SWT.NONE);
    card.setData(UNSTYLED, true);
    card.setBackground(theme.tint(tone, headline.tone() == Headline.Tone.BAD ? 0.13 : 0.06));
    GridLayoutFactory.fillDefaults().margins(14, 8).spacing(0, 1).applyTo(card);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(card);
    card.addPaintListener(
        event -> {
          event.gc.setBackground(tone);
          event.gc.fillRectangle(0, 0, STRIPE, card.getSize().y);
        });
    line(card, headline.label(), theme.muted());
    line(card, headline.figure(), headline.tone() == Headline.Tone.PLAIN ? theme.text() : tone)
        .setFont(large);
    line(card, headline.detail(), theme.muted());
  }

  private static Label line(Composite card, String text, Color colour) {
    var label = new Label(card, SWT.WRAP);
    label.setData(UNSTYLED, true);
    label.setText(LegacyActionTools.escapeMnemonics(text));
    label.setBackground(card.getBackground());
    label.setForeground(colour);
    GridDataFactory.fillDefaults().grab(true, false).hint(120, SWT.DEFAULT).applyTo(label);
    return label;
  }
}
