package org.canorder.ui.help;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.canorder.ui.Pages;
import org.canorder.ui.help.content.Manual;
import org.canorder.ui.help.content.ManualPage;
import org.canorder.ui.help.content.Place;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** The one window of the manual: its pages and a search on the left, a page on the right. */
final class ManualWindow {
  private static final int MOUSE_BACK = 4;

  private final Manual manual;
  private final ManualFrame frame;
  private final Shell shell;
  private final Button back;
  private final Text search;
  private final org.eclipse.swt.widgets.List titles;
  private final Label status;
  private final PageView view;
  private final Deque<Spot> history = new ArrayDeque<>();
  private List<ManualPage> listed = List.of();
  private Spot current;

  private record Spot(ManualPage page, int line) {}

  private ManualWindow(Manual manual, Optional<Shell> accompanied) {
    this.manual = manual;
    current = new Spot(manual.pages().get(0), 0);
    frame = new ManualFrame(accompanied);
    shell = frame.shell();
    Composite side = frame.side();
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .margins(Pages.MARGIN / 2, Pages.MARGIN / 2)
        .applyTo(side);
    back = new Button(side, SWT.PUSH);
    back.setText("Back");
    back.addListener(SWT.Selection, event -> goBack());
    search = new Text(side, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    search.setMessage("Search");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
    search.addListener(SWT.Modify, event -> narrow());
    search.addListener(SWT.DefaultSelection, event -> nextHit());
    titles = new org.eclipse.swt.widgets.List(side, SWT.SINGLE | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(titles);
    titles.addListener(SWT.Selection, event -> choose(titles.getSelectionIndex()));
    titles.addListener(SWT.MouseUp, event -> frame.showSide(false));
    status = new Label(side, SWT.NONE);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(status);
    view = new PageView(shell, manual, this::follow);

    Listener input = this::steer;
    for (int type : List.of(SWT.KeyDown, SWT.MouseWheel, SWT.MouseDown)) {
      shell.getDisplay().addFilter(type, input);
      shell.addListener(SWT.Dispose, event -> event.display.removeFilter(type, input));
    }
    shell.setData(this);
    narrow();
  }

  /**
   * Brings the window to the front, opening it if need be, and turns to a place if one is given. A
   * new one is narrow if it is to accompany the work in another window.
   */
  static void show(Manual manual, Optional<Place> place, Optional<Shell> accompanied) {
    ManualWindow window =
        Stream.of(Display.getCurrent().getShells())
            .map(Shell::getData)
            .filter(ManualWindow.class::isInstance)
            .map(ManualWindow.class::cast)
            .findFirst()
            .orElseGet(() -> new ManualWindow(manual, accompanied));
    // A reader who is on that page already keeps their place.
    place.filter(it -> !it.path().equals(window.current.page().path())).ifPresent(window::follow);
    if (!window.shell.isVisible()) {
      window.history.clear();
      window.back.setEnabled(false);
    }
    window.shell.setMinimized(false);
    window.shell.open();
    window.view.control().setFocus();
  }

  private Pattern sought() {
    return Pattern.compile(
        search.getText().strip(),
        Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  }

  private void narrow() {
    listed = manual.pages().stream().filter(page -> hitAfter(page, -1).isPresent()).toList();
    titles.setItems(listed.stream().map(ManualPage::title).toArray(String[]::new));
    if (search.getText().isBlank() || listed.isEmpty()) {
      status.setText(listed.isEmpty() ? "No page has this." : "");
      turnTo(here());
    } else {
      status.setText("Enter finds the next.");
      hitAfter(listed.get(0), -1).ifPresent(this::turnTo);
    }
  }

  private Optional<Spot> hitAfter(ManualPage page, int line) {
    return page.linesWith(sought())
        .filter(hit -> hit > line)
        .mapToObj(hit -> new Spot(page, hit))
        .findFirst();
  }

  private void nextHit() {
    if (!search.getText().isBlank() && !listed.isEmpty()) {
      ManualPage next = listed.get((listed.indexOf(current.page()) + 1) % listed.size());
      hitAfter(current.page(), current.line()).or(() -> hitAfter(next, -1)).ifPresent(this::turnTo);
    }
  }

  private void choose(int index) {
    if (index >= 0 && !listed.get(index).equals(current.page())) {
      hitAfter(listed.get(index), -1).ifPresent(this::visit);
    }
  }

  private void follow(Place place) {
    ManualPage page = manual.page(place.path()).orElse(manual.pages().get(0));
    visit(new Spot(page, page.anchors().getOrDefault(place.anchor(), 0)));
  }

  private Spot here() {
    return new Spot(current.page(), view.control().getTopIndex());
  }

  private void visit(Spot spot) {
    history.push(here());
    turnTo(spot);
  }

  private void goBack() {
    if (!history.isEmpty()) {
      turnTo(history.pop());
    }
  }

  private void turnTo(Spot spot) {
    current = spot;
    shell.setText(spot.page().title() + " – Canorder Manual");
    back.setEnabled(!history.isEmpty());
    titles.deselectAll();
    titles.select(listed.indexOf(spot.page()));
    view.show(spot.page(), spot.line(), sought());
  }

  /** Gives the page the wheel and the keys that the control with the pointer or focus can spare. */
  private void steer(Event event) {
    if (!(event.widget instanceof Control control && shell.equals(control.getShell()))) {
      return;
    }
    boolean onPage = control.equals(view.control());
    int key = event.stateMask | event.keyCode;
    if (event.type == SWT.MouseWheel && !onPage) {
      view.scroll(-event.count);
    } else if (event.type == SWT.MouseDown && event.button == MOUSE_BACK
        || key == (SWT.ALT | SWT.ARROW_LEFT)) {
      goBack();
    } else if (key == (SWT.MOD1 | 'f')) {
      frame.showSide(true);
      search.setFocus();
      search.selectAll();
    } else if ((onPage || isSpare(control, key)) && view.scrollByKey(key)) {
      event.doit = false;
      event.type = SWT.None;
    }
  }

  private boolean isSpare(Control control, int key) {
    boolean arrow = key == SWT.ARROW_UP || key == SWT.ARROW_DOWN;
    return key == SWT.PAGE_UP || key == SWT.PAGE_DOWN || arrow && !control.equals(titles);
  }
}
