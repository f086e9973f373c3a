package org.canorder.ui.plugins;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.canorder.core.input.InputException;
import org.canorder.plugins.Plugin;
import org.canorder.plugins.PluginFolder;
import org.canorder.plugins.Plugins;
import org.canorder.plugins.StrategyRegistry;
import org.canorder.report.DisplayTable;
import org.canorder.ui.Background;
import org.canorder.ui.Messages;
import org.canorder.ui.files.PathField;
import org.canorder.ui.tables.TableView;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Lists the user's plug-ins with what is wrong with any, and installs and removes them. */
final class PluginsDialog extends TitleAreaDialog {

  private static final int COLUMNS = 4;
  private static final int WIDTH_IN_CHARACTERS = 100;
  private static final int LIST_LINES = 9;
  private static final int NOTE_LINES = 5;

  private PathField jar;
  private Button install;
  private TableView list;
  private Button remove;
  private Text notes;
  private List<Plugin> plugins = List.of();
  private boolean busy;

  /** The plug-ins after a change, and what to say about it. */
  private record Listing(String news, List<Plugin> plugins) {}

  PluginsDialog(Shell parent) {
    super(parent);
    setHelpAvailable(false);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Strategy Plug-ins");
    setTitle("Strategies and forecasting methods from outside Canorder");
    setMessage(Plugins.CAUTION);
    Composite area = (Composite) super.createDialogArea(parent);
    Composite grid = new Composite(area, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);
    GridLayoutFactory.swtDefaults().numColumns(COLUMNS).margins(12, 12).applyTo(grid);

    jar = new PathField(grid, "&Jar:", SWT.OPEN);
    jar.offer("jar");
    jar.onEdit(this::enableButtons);
    install = button(grid, "&Install", this::install);
    jar.onChoice(install::setFocus);

    list = new TableView(grid);
    list.onSelection(row -> enableButtons());
    wide(LIST_LINES).span(COLUMNS - 1, 1).grab(true, true).applyTo(list);
    remove = button(grid, "Re&move", this::remove);

    notes = new Text(grid, SWT.BORDER | SWT.READ_ONLY | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
    wide(NOTE_LINES).span(COLUMNS, 1).grab(true, false).applyTo(notes);
    change("List the Plug-ins", monitor -> "");
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, false);
  }

  private GridDataFactory wide(int lines) {
    return GridDataFactory.fillDefaults()
        .hint(
            convertWidthInCharsToPixels(WIDTH_IN_CHARACTERS), convertHeightInCharsToPixels(lines));
  }

  private static Button button(Composite grid, String label, Runnable action) {
    Button button = new Button(grid, SWT.PUSH);
    button.setText(label);
    button.addListener(SWT.Selection, event -> action.run());
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.BEGINNING).applyTo(button);
    return button;
  }

  private void install() {

    try {
      Path file = jar.path(ResourcesPlugin.getWorkspace().getRoot());
      if (confirm("Install", file, Plugins.CAUTION)) {
        change("Install a Plug-in", monitor -> Plugins.install(file).summary());
      }
    } catch (InputException e) {
      refuse(e.getMessage());
    }
  }

  private void remove() {
    Path file = plugins.get(list.table().getSelectionIndex()).file();
    String name = String.valueOf(file.getFileName());
    if (confirm(
        "Remove",
        file,
        "Its finished runs will still open and compare. One that is under way may fail.")) {
      change(
          "Remove a Plug-in",
          monitor -> {
            Plugins.remove(name);
            return "Removed " + name + ".";
          });
    }
  }

  private boolean confirm(String verb, Path file, String consequence) {
    String question = verb + " " + file.getFileName() + "?\n\n" + consequence;
    return Messages.ask(
            getShell(), verb + " a Plug-in", question, verb, IDialogConstants.CANCEL_LABEL)
        == 0;
  }

  /** Makes a change, which says what it did, and then lists the plug-ins afresh. */
  private void change(String name, Background.Task<String> change) {
    busy = true;
    setErrorMessage(null);
    enableButtons();
    Background.run(
        list,
        name,
        monitor -> new Listing(change.run(monitor), StrategyRegistry.load().plugins()),
        this::show,
        this::refuse);
  }

  private void show(Listing listing) {
    plugins = listing.plugins();
    list.show(
        DisplayTable.of(plugins)
            .text("Plug-in", Plugin::name)
            .text("Version", Plugin::version)
            .text("Strategies", plugin -> String.join(", ", plugin.strategies()))
            .text("Forecasting methods", plugin -> String.join(", ", plugin.methods()))
            .text("State", Plugin::state)
            .build());
    List<String> lines = new ArrayList<>(List.of(listing.news()));
    plugins.forEach(plugin -> lines.addAll(plugin.complaints()));
    lines.add(
        (plugins.isEmpty() ? "No plug-in is installed. They" : "Plug-ins")
            + " are kept in "
            + PluginFolder.path()
            + ".");
    notes.setText(String.join("\n", lines).strip());
    jar.setText("");
    busy = false;
    enableButtons();
  }

  private void refuse(String reason) {
    busy = false;
    enableButtons();
    setErrorMessage("Nothing was changed. The reason is below the list.");
    notes.setText(reason);
  }

  private void enableButtons() {
    install.setEnabled(!busy && !jar.text().isEmpty());
    remove.setEnabled(!busy && list.table().getSelectionIndex() >= 0);
  }
}
