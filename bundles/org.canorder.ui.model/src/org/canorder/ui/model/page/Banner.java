package org.canorder.ui.model.page;

import org.canorder.ui.Icons;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** A notice across the page, which takes no room while there is none. */
final class Banner {
  private final Composite strip;
  private final Label message;
  private final Button offer;
  private Runnable accept = () -> {};

  Banner(Composite parent, FormToolkit toolkit) {
    strip = toolkit.createComposite(parent, SWT.BORDER);
    GridLayoutFactory.swtDefaults().numColumns(4).spacing(8, 0).applyTo(strip);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
    toolkit.createLabel(strip, "").setImage(Icons.WARNING.image());
    message = toolkit.createLabel(strip, "", SWT.WRAP);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(1, SWT.DEFAULT)
        .applyTo(message);
    offer = toolkit.createButton(strip, "", SWT.PUSH);
    offer.setLayoutData(new GridData());
    offer.addListener(SWT.Selection, event -> accept.run());
    toolkit.createButton(strip, "Dismiss", SWT.PUSH).addListener(SWT.Selection, event -> show(""));
    setShown(strip, false);
  }

  /** Empty text hides the banner. */
  void show(String text) {
    show(text, "", () -> {});
  }

  void show(String text, String offerText, Runnable action) {
    if (text.isEmpty() && !strip.getVisible()) {
      return;
    }
    message.setText(LegacyActionTools.escapeMnemonics(text));
    offer.setText(offerText);
    accept = action;
    setShown(offer, !offerText.isEmpty());
    setShown(strip, !text.isEmpty());
    strip.getParent().layout(true, true);
  }

  private static void setShown(Control control, boolean shown) {
    control.setVisible(shown);
    ((GridData) control.getLayoutData()).exclude = !shown;
  }
}
