package org.canorder.ui.runs.dialogs;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.canorder.optimizer.run.InstalledStrategy;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** What a strategy says about itself and about this model, and a form for its settings. */
final class StrategyForm {
  private static final int COLUMNS = 3;
  private static final int SCROLL_STEP = 20;

  private final InstalledStrategy strategy;
  private final boolean usable;
  private final ScrolledComposite scroller;
  private final List<SettingField> fields;

  StrategyForm(
      Composite parent, StrategyOffer offer, Map<String, String> earlier, Runnable onChange) {
    strategy = offer.strategy();
    usable = offer.usable();
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    Composite body = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(COLUMNS)
        .spacing(8, 6)
        .extendedMargins(0, 24, 0, 0)
        .applyTo(body);
    heading(body, strategy.name());
    if (!strategy.description().isEmpty()) {
      DialogFields.paragraph(body, strategy.description(), COLUMNS);
    }
    List<String> refusals = offer.refusals();
    if (!refusals.isEmpty()) {
      heading(body, offer.usable() ? "Not for every group" : "Not for this model");
      String more =
          refusals.size() > 1 ? "\nOther groups it refuses: " + (refusals.size() - 1) + "." : "";
      DialogFields.paragraph(body, refusals.get(0) + more, COLUMNS);
    }
    if (!strategy.limits().isEmpty()) {
      DialogFields.paragraph(body, "Limits: " + strategy.limits(), COLUMNS);
    }
    if (!offer.settings().isEmpty()) {
      heading(body, "Settings");
    }
    fields =
        offer.settings().stream()
            .map(one -> new SettingField(body, one, earlier, onChange))
            .toList();
    scroller.setContent(body);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.getVerticalBar().setIncrement(SCROLL_STEP);
    // A scroll bar that hides itself would hide that there are more settings.
    scroller.setScrollbarsMode(SWT.NONE);
    scroller.addListener(
        SWT.Resize,
        event ->
            scroller.setMinHeight(body.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y));
  }

  Control control() {
    return scroller;
  }

  Map<String, String> settings() {
    return fields.stream()
        .collect(Collectors.toMap(SettingField::name, SettingField::value, (first, next) -> first));
  }

  Optional<String> fault() {
    if (!usable) {
      return Optional.of(strategy.name() + " cannot be used on this model. Untick it.");
    }
    return fields.stream()
        .flatMap(field -> field.fault().stream())
        .findFirst()
        .map(fault -> strategy.name() + ": " + fault);
  }

  private static void heading(Composite body, String text) {
    DialogFields.paragraph(body, text, COLUMNS)
        .setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
  }
}
