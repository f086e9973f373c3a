package org.canorder.ui.model.demand;

import java.util.Locale;
import java.util.Optional;
import org.canorder.model.ForecastInputs;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Column;
import org.canorder.model.values.Histories;
import org.canorder.ui.Background;
import org.canorder.ui.Icons;
import org.canorder.ui.Pages;
import org.canorder.ui.model.editing.EditedModel;
import org.canorder.ui.tables.TableView;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** The demand of the shown group: its forecast or else its sales, above its adjustments. */
public final class DemandView {
  private static final String NO_SALES =
      "This model has no sales, so its demand is what the Items page says. Import a sales history to fit demand to it, and to see each item's sales and forecast here.";
  private static final String ONLY_TOTALS =
      "These sales are the totals of periods. Choose a forecast to see them.";
  private static final String NO_CALENDAR =
      "The model's sales do not fit the days that it states. Import the history again.";
  private static final String NONE_IN_GROUP =
      "No item of this group has sales. Other groups of the model do.";

  private final Locale locale = Locale.getDefault(Locale.Category.FORMAT);
  private final EditedModel edited;
  private final StackLayout stack = new StackLayout();
  private final Composite body;
  private final Label hint;
  private final Composite content;
  private final TableView list;
  private final ProfileView profile;
  private final ForecastView forecast;
  private final AdjustmentList adjustments;
  private final Background background;
  private Optional<GroupSales> asked = Optional.empty();
  private Optional<GroupSales.Profiles> shown = Optional.empty();
  private String selected = "";

  /** Fills the rest of a grid layout. It shows nothing until it is refreshed. */
  public DemandView(
      Composite parent, FormToolkit toolkit, EditedModel edited, Runnable importSales) {
    this.edited = edited;
    body = toolkit.createComposite(parent);
    body.setLayout(stack);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(body);
    background = new Background(body);

    Composite empty = toolkit.createComposite(body);
    GridLayoutFactory.fillDefaults().margins(0, 16).spacing(0, 12).applyTo(empty);
    hint = Pages.note(toolkit, empty, "");
    GridDataFactory.swtDefaults().hint(560, SWT.DEFAULT).applyTo(hint);
    Button offer = toolkit.createButton(empty, "Import Sales History…", SWT.PUSH);
    offer.setImage(Icons.HISTORY.image());
    offer.addListener(SWT.Selection, event -> importSales.run());

    content = toolkit.createComposite(body);
    GridLayoutFactory.fillDefaults().applyTo(content);
    SashForm split = new SashForm(content, SWT.HORIZONTAL);
    toolkit.adapt(split);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(split);
    list = new TableView(split);
    list.onSelection(this::select);
    profile = new ProfileView(split, content, toolkit);
    split.setSashWidth(12);
    split.setWeights(3, 7);

    forecast = new ForecastView(body, toolkit);
    adjustments = new AdjustmentList(parent, toolkit, edited, this::selectedItem);
  }

  /** Catches up with the model, in a job. */
  public void refresh() {
    adjustments.refresh();
    if (!edited.group().isForecast()) {
      showSales();
      return;
    }
    background.cancel();
    asked = Optional.empty();
    ForecastInputs.of(edited.group())
        .ifPresentOrElse(
            inputs -> {
              forecast.show(inputs);
              raise(forecast.control());
            },
            () -> say(NO_CALENDAR));
  }

  /** Copies the table that has the focus, or else the list of items. */
  public void copy() {
    if (adjustments.hasFocus()) {
      adjustments.copy();
    } else if (content.isVisible()) {
      list.copy();
    } else if (forecast.control().isVisible()) {
      forecast.copy();
    }
  }

  /** Removes the selected adjustments, if their table has the focus. */
  public void delete() {
    if (adjustments.hasFocus()) {
      adjustments.remove();
    }
  }

  private Optional<ModelItem> selectedItem() {
    return forecast
        .selected()
        .flatMap(
            name ->
                edited.group().getItems().stream()
                    .filter(item -> Column.ITEM.text(item).equals(name))
                    .findFirst());
  }

  private void showSales() {
    GroupSales sales = GroupSales.of(edited.model(), edited.group());
    if (sales.items().isEmpty()) {
      background.cancel();
      say(Histories.salesLines(edited.model()) == 0 ? NO_SALES : NONE_IN_GROUP);
    } else if (Histories.areTotals(edited.group())) {
      background.cancel();
      say(ONLY_TOTALS);
    } else if (!asked.equals(Optional.of(sales))) {
      background.replace(
          "Looking at the sales", monitor -> sales.profiles(locale), this::show, this::say);
    }
    asked = Optional.of(sales);
  }

  private void say(String text) {
    hint.setText(LegacyActionTools.escapeMnemonics(text));
    raise(hint.getParent());
  }

  private void show(GroupSales.Profiles profiles) {
    shown = Optional.of(profiles);
    list.show(profiles.table());
    raise(content);
    int row = Math.max(0, profiles.names().indexOf(selected));
    list.table().setSelection(row);
    select(row);
  }

  private void select(int row) {
    shown.ifPresent(
        all -> {
          selected = all.names().get(row);
          profile.show(selected, all.profiles().get(row), all.start(), locale);
        });
  }

  private void raise(Control top) {
    stack.topControl = top;
    body.layout(true, true);
  }
}
