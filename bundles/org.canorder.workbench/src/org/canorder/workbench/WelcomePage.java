package org.canorder.workbench;

import org.canorder.ui.CommandIds;
import org.canorder.ui.Icons;
import org.canorder.ui.Pages;
import org.canorder.ui.ReadOnlyEditor;
import org.canorder.ui.Theme;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.eclipse.ui.handlers.IHandlerService;

/** The first thing a new user sees: the ways to get a model, and what to do with it. */
public final class WelcomePage extends ReadOnlyEditor {
  static final String PURPOSE =
      "Find out when to order from a supplier, which items to add to that order and how much of"
          + " each, at the least cost that keeps every service target.";
  private static final String ID = "org.canorder.workbench.welcome";
  private static final int HINT_WIDTH = 150;
  private static final int WIDEST = 900;
  private static final int GAP = 16;
  private static final int MARGIN = 24;
  private static final int TITLE_GROWTH = 12;

  private FormToolkit toolkit;
  private ScrolledForm form;

  static void open(IWorkbenchPage page) {
    try {
      page.openEditor(WelcomeInput.INSTANCE, ID);
    } catch (PartInitException e) {
      ILog.get().log(e.getStatus());
    }
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
  }

  @Override
  public void createPartControl(Composite parent) {
    toolkit = Pages.toolkit(parent);
    form = toolkit.createScrolledForm(parent);
    GridLayoutFactory.fillDefaults().margins(GAP, MARGIN).applyTo(form.getBody());
    Composite page = toolkit.createComposite(form.getBody());
    GridDataFactory.fillDefaults().grab(true, false).applyTo(page);
    keepCentred(page);
    GridLayoutFactory.fillDefaults().spacing(0, GAP).applyTo(page);
    heading(page);

    Composite examples = columns(page, "Look around", 2);
    start(
        examples,
        "Open the wholesaler example",
        Icons.MODEL,
        CommandIds.OPEN_SALES_EXAMPLE,
        "Three years of made-up sales with a season, forecast and ready to run.");
    start(
        examples,
        "Open the Sümerbank example",
        Icons.MODEL,
        CommandIds.OPEN_EXAMPLE,
        "Six fabrics from one factory, with real figures and steady demand.");

    Composite starts = columns(page, "Start with your own data", 3);
    start(
        starts,
        "Import sales history",
        Icons.HISTORY,
        CommandIds.IMPORT_HISTORY,
        "Forecast each item's demand from an export of your sales.");
    start(
        starts,
        "Import items",
        Icons.IMPORT,
        CommandIds.IMPORT_ITEMS,
        "Read a CSV or Excel table with a row for each item. You see a preview first.");
    start(
        starts,
        "New model",
        Icons.ADD,
        CommandIds.NEW_MODEL,
        "Type your items into an empty table, or paste them from a spreadsheet.");

    Composite steps = columns(page, "Then", 3);
    step(
        steps,
        "1. Check the model",
        "Each item needs its costs, lead time and target. The Demand page shows its forecast.");
    step(
        steps,
        "2. Run and test",
        "Run finds the levels. Rolling Backtest shows what they would have done last year.");
    step(
        steps,
        "3. Order each week",
        "Weekly Order adds the new sales, sets the levels again, and lists what to order.");
  }

  /** Margins take what a wide window has beyond a width that is easy to read. */
  private void keepCentred(Composite page) {
    form.addListener(
        SWT.Resize,
        event -> {
          ((GridLayout) page.getLayout()).marginWidth =
              Math.max(0, (form.getSize().x - WIDEST) / 2);
          form.reflow(true);
        });
  }

  private void heading(Composite page) {
    Composite row = Pages.row(toolkit, page, 4);
    Label logo = toolkit.createLabel(row, "");
    logo.setImage(Window.getDefaultImage());
    GridDataFactory.swtDefaults().span(1, 2).applyTo(logo);
    Label title = toolkit.createLabel(row, Application.NAME);
    title.setFont(
        new LocalResourceManager(JFaceResources.getResources(), title)
            .create(
                JFaceResources.getDefaultFontDescriptor()
                    .increaseHeight(TITLE_GROWTH)
                    .setStyle(SWT.BOLD)));
    GridDataFactory.swtDefaults().grab(true, false).applyTo(title);
    link(row, "Follow the tutorial", CommandIds.TUTORIAL);
    link(row, "Open the manual", CommandIds.MANUAL);
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .hint(HINT_WIDTH, SWT.DEFAULT)
        .applyTo(Pages.note(toolkit, row, PURPOSE));
  }

  private void link(Composite parent, String label, String command) {
    toolkit
        .createHyperlink(parent, label, SWT.NONE)
        .addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(event -> execute(command)));
  }

  private Composite columns(Composite page, String title, int count) {
    Composite content = Pages.section(toolkit, page, title);
    GridLayoutFactory.fillDefaults()
        .numColumns(count)
        .equalWidth(true)
        .spacing(GAP, GAP)
        .applyTo(content);
    return content;
  }

  private Composite card(Composite parent) {
    Composite card = toolkit.createComposite(parent);
    GridLayoutFactory.fillDefaults().margins(GAP, GAP).applyTo(card);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(card);
    card.addPaintListener(
        event -> {
          Point size = card.getSize();
          event.gc.setAntialias(SWT.ON);
          event.gc.setForeground(Theme.of(card).line());
          event.gc.drawRoundRectangle(0, 0, size.x - 1, size.y - 1, GAP, GAP);
        });
    return card;
  }

  private void start(Composite parent, String label, Icons icon, String command, String hint) {
    Composite card = card(parent);
    Button button = new Button(card, SWT.PUSH);
    button.setText(label);
    button.setImage(icon.image());
    GridDataFactory.fillDefaults().grab(true, false).applyTo(button);
    button.addListener(SWT.Selection, event -> execute(command));
    GridDataFactory.fillDefaults()
        .hint(HINT_WIDTH, SWT.DEFAULT)
        .applyTo(Pages.note(toolkit, card, hint));
  }

  private void step(Composite parent, String title, String hint) {
    Composite card = card(parent);
    toolkit
        .createLabel(card, title)
        .setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(HINT_WIDTH, SWT.DEFAULT)
        .applyTo(Pages.note(toolkit, card, hint));
  }

  private void execute(String command) {
    try {
      getSite().getService(IHandlerService.class).executeCommand(command, null);
    } catch (CommandException e) {
      ILog.get().error(command, e);
    }
  }

  @Override
  public void setFocus() {
    form.getBody().setFocus();
  }
}
