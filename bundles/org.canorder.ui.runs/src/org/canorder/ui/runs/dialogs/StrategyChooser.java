package org.canorder.ui.runs.dialogs;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.canorder.optimizer.run.RunRequest;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;

/** Strategies to tick, beside the form of the selected one. */
final class StrategyChooser {
  private static final int LIST_WIDTH = 250;
  private static final int FORM_WIDTH = 520;

  private final List<StrategyOffer> offers;
  private final Map<StrategyOffer, StrategyForm> forms = new IdentityHashMap<>();
  private final CheckboxTableViewer list;

  /** Those of last time start ticked if they can be used, or else the first that can. */
  StrategyChooser(
      Composite parent,
      List<StrategyOffer> offers,
      LastChoices last,
      int height,
      Runnable onChange) {
    this.offers = offers;
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 0).applyTo(area);
    GridDataFactory.fillDefaults().grab(true, true).hint(SWT.DEFAULT, height).applyTo(area);
    list = CheckboxTableViewer.newCheckList(area, SWT.BORDER | SWT.SINGLE);
    GridDataFactory.fillDefaults()
        .grab(false, true)
        .hint(LIST_WIDTH, SWT.DEFAULT)
        .applyTo(list.getControl());
    list.setContentProvider(ArrayContentProvider.getInstance());
    list.setLabelProvider(LabelProvider.createTextProvider(one -> label((StrategyOffer) one)));
    list.setInput(offers);

    Composite details = new Composite(area, SWT.NONE);
    StackLayout stack = new StackLayout();
    details.setLayout(stack);
    GridDataFactory.fillDefaults().grab(true, true).hint(FORM_WIDTH, SWT.DEFAULT).applyTo(details);
    offers.forEach(
        offer ->
            forms.put(
                offer,
                new StrategyForm(
                    details, offer, last.settingsOf(offer).orElse(Map.of()), onChange)));
    list.addSelectionChangedListener(
        event -> {
          if (event.getStructuredSelection().getFirstElement() instanceof StrategyOffer offer) {
            stack.topControl = forms.get(offer).control();
            details.layout();
          }
        });
    list.addCheckStateListener(
        event -> {
          list.setSelection(new StructuredSelection(event.getElement()));
          onChange.run();
        });
    List<StrategyOffer> usable = offers.stream().filter(StrategyOffer::usable).toList();
    List<StrategyOffer> again =
        usable.stream().filter(offer -> last.settingsOf(offer).isPresent()).toList();
    List<StrategyOffer> first = again.isEmpty() ? usable.stream().limit(1).toList() : again;
    list.setCheckedElements(first.toArray());
    first.stream()
        .findFirst()
        .or(() -> offers.stream().findFirst())
        .ifPresent(offer -> list.setSelection(new StructuredSelection(offer)));
  }

  List<StrategyOffer> ticked() {
    return offers.stream().filter(list::getChecked).toList();
  }

  /** What is wrong with the ticks or their settings, if anything is. */
  Optional<String> fault() {
    if (ticked().isEmpty()) {
      return Optional.of("Tick at least one strategy.");
    }
    return ticked().stream().flatMap(offer -> forms.get(offer).fault().stream()).findFirst();
  }

  /** That a ticked strategy will leave out groups, if one will. */
  Optional<String> caution() {
    return ticked().stream()
        .filter(offer -> !offer.refusals().isEmpty())
        .findFirst()
        .map(
            offer -> offer.strategy().name() + " cannot handle every group. Select it to see why.");
  }

  List<RunRequest> requests(boolean calibrate) {
    return ticked().stream()
        .map(
            one ->
                new RunRequest(
                    one.strategy(), forms.get(one).settings(), calibrate, Optional.empty()))
        .toList();
  }

  private static String label(StrategyOffer offer) {
    return offer.strategy().name() + (offer.usable() ? "" : " (unsuited)");
  }
}
