package org.canorder.ui.results.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.canorder.optimizer.run.WhatIf;
import org.canorder.report.Headline;
import org.canorder.report.Medium;
import org.canorder.report.run.GroupTables;
import org.canorder.report.run.RunHeadlines;
import org.canorder.report.run.TargetNotices;
import org.canorder.ui.Background;
import org.canorder.ui.Pages;
import org.canorder.ui.files.FileDialogs;
import org.canorder.ui.parts.HeadlineCards;
import org.canorder.ui.parts.Part;
import org.canorder.ui.parts.TableSection;
import org.canorder.ui.results.parts.LevelNotices;
import org.canorder.ui.results.parts.ShownRun;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** Other levels for a run's items: the grid, what can be done with them, and how they fare. */
public final class WhatIfSection implements Part {
  private static final String DIFFERENCE = "Against this run, on the same demand";
  private static final int MESSAGE_LINES = 6;
  private static final int BUTTON_WIDTH = 100;

  private final ShownRun shown;
  private final WhatIfSession session;
  private Button simulate;
  private Button keep;
  private Button reset;
  private Composite figures;
  private Composite outcome;
  private Background preparing;

  /** The page for the chosen group. */
  public WhatIfSection(ShownRun shown, WhatIfSession session) {
    this.shown = shown;
    this.session = session;
  }

  @Override
  public void create(FormToolkit toolkit, Composite parent) {
    figures = Pages.row(toolkit, parent, 1);
    Composite content = Pages.section(toolkit, parent, shown.titled("Your levels"));
    shown
        .group()
        .planned()
        .filter(planned -> !planned.plan().isFixed())
        .ifPresent(
            planned ->
                Pages.note(
                    toolkit,
                    content,
                    "These are the plan's levels on "
                        + planned.outlook().start()
                        + ". A change moves that level by as many units in every week. To try levels that stay fixed, give them to a rolling backtest as your present levels."));
    Composite buttons = Pages.row(toolkit, content, 5);
    simulate = button(buttons, "Simulate", this::simulateOrStop);
    keep = button(buttons, "Keep as Run", session::keepAndOpen);
    button(buttons, "Import Levels…", this::askForTable)
        .setToolTipText("From a table of levels, or of each item's minimum and maximum");
    reset = button(buttons, "Reset", () -> session.edit("Reset Levels", Draft.UNCHANGED));
    reset.setToolTipText("Back to the run's levels, in all groups");
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(BUTTON_WIDTH, SWT.DEFAULT)
        .applyTo(Pages.note(toolkit, buttons, "Click a level to change it, or paste a block."));
    new LevelGrid(content, shown.group(), session);
    new ReviewField(toolkit, content, shown.group(), session);
    outcome = Pages.row(toolkit, parent, 1);
    preparing = new Background(outcome);
    session.onChange(outcome, () -> update(toolkit));
    update(toolkit);
  }

  private void update(FormToolkit toolkit) {
    boolean edited = !session.draft().isUnchanged();
    simulate.setText(session.isSimulating() ? "Stop" : "Simulate");
    simulate.setEnabled(edited && session.result().isEmpty());
    keep.setEnabled(session.hasUnkeptEdits());
    reset.setEnabled(edited);
    preparing.cancel();
    session
        .result()
        .ifPresentOrElse(
            result ->
                preparing.replace(
                    "Preparing the result",
                    monitor -> outcomeOf(result),
                    parts -> fill(toolkit, cardsOf(result), parts),
                    message -> fill(toolkit, cardsOf(result), List.of(Part.warning(message)))),
            () -> fill(toolkit, edited ? pendingCards() : ownCards(), List.of()));
  }

  private void fill(FormToolkit toolkit, List<Headline> cards, List<Part> below) {
    Pages.clear(figures);
    Pages.clear(outcome);
    new HeadlineCards(cards).create(toolkit, figures);
    List<String> lines = session.message().lines().toList();
    if (!lines.isEmpty()) {
      String more =
          lines.size() > MESSAGE_LINES ? "\nAnd " + (lines.size() - MESSAGE_LINES) + " more." : "";
      Pages.warning(
          toolkit,
          figures,
          lines.stream().limit(MESSAGE_LINES).collect(Collectors.joining("\n", "", more)));
    }
    below.forEach(part -> part.create(toolkit, outcome));
    figures.getParent().layout(true, true);
    Pages.reflow(figures);
  }

  private List<Part> outcomeOf(WhatIf result) {
    var tables = new GroupTables(result.run().solved().get(shown.groupIndex()), ShownRun.LOCALE);
    List<Part> parts = new ArrayList<>(LevelNotices.warnings(result.run()));
    parts.addAll(LevelNotices.explanations(result.run()));
    parts.add(
        new TableSection(
            shown.titled("How your levels fare"),
            tables.levels(),
            new TargetNotices(result.run(), Medium.PAGE).tooClose().orElse("")));
    return parts;
  }

  private List<Headline> cardsOf(WhatIf result) {
    RunHeadlines headlines = shown.headlines(result.run());
    return List.of(
        headlines.cost(),
        headlines.difference(DIFFERENCE, result.difference(), shown.run().cost().mean()),
        headlines.targets());
  }

  private List<Headline> ownCards() {
    RunHeadlines headlines = shown.headlines(shown.run());
    return List.of(
        headlines.cost(),
        new Headline(
            DIFFERENCE, "No change", "Edit the levels, or import today's", Headline.Tone.PLAIN),
        headlines.targets());
  }

  private List<Headline> pendingCards() {
    String state = session.isSimulating() ? "Simulating…" : "Not simulated yet";
    return ownCards().stream()
        .map(card -> new Headline(card.label(), "–", state, Headline.Tone.PLAIN))
        .toList();
  }

  private void simulateOrStop() {
    if (session.isSimulating()) {
      session.stop();
    } else {
      session.simulate();
    }
  }

  private void askForTable() {
    FileDialogs.askForTable(figures.getShell(), "Import Levels")
        .ifPresent(table -> session.importLevels(figures, table));
  }

  private static Button button(Composite row, String text, Runnable action) {
    var button = new Button(row, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> action.run());
    GridDataFactory.swtDefaults()
        .hint(Math.max(BUTTON_WIDTH, button.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), SWT.DEFAULT)
        .applyTo(button);
    return button;
  }
}
