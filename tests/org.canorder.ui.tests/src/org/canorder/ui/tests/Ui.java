package org.canorder.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.Form;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.eclipse.ui.handlers.IHandlerService;

/** Waits for, finds and works the widgets that a user can see. */
public final class Ui {
  private static final long PATIENCE_SECONDS = 90;
  private static final long SETTLE_MILLIS = 100;
  private static final long PAUSE_MILLIS = 5;

  private Ui() {}

  /** Keeps the workbench running until the condition holds, and fails if it never does. */
  public static void waitFor(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!condition.getAsBoolean()) {
      assertTrue(System.nanoTime() < deadline, "Waited in vain for " + what);
      if (!Display.getCurrent().readAndDispatch()) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLIS));
      }
    }
  }

  /** Lets pending events, layouts and paints happen. */
  public static void settle() {
    long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(SETTLE_MILLIS);
    waitFor("quiet", () -> System.nanoTime() > end && !Display.getCurrent().readAndDispatch());
  }

  /** Waits until no job runs or waits to, and their results have reached the widgets. */
  public static void waitForJobs() {
    settle();
    waitFor("the jobs to end", Job.getJobManager()::isIdle);
    settle();
  }

  /** Runs a command as its menu item would; fails if it is disabled. */
  public static void command(String id) {
    try {
      PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(id, null);
    } catch (CommandException e) {
      throw new AssertionError(id, e);
    }
    settle();
  }

  /** The visible controls of a type, in the order in which they were made. */
  public static <T> List<T> all(Control within, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (within.isVisible()) {
      if (type.isInstance(within)) {
        found.add(type.cast(within));
      }
      if (within instanceof Composite parent) {
        Stream.of(parent.getChildren()).forEach(child -> found.addAll(all(child, type)));
      }
    }
    return found;
  }

  /** The first visible control of a type, once there is one. */
  public static <T> T find(Control within, Class<T> type) {
    return find(within, type, control -> true);
  }

  /** The first visible control of a type that passes the test, once there is one. */
  public static <T> T find(Control within, Class<T> type, Predicate<T> test) {
    waitFor("a " + type.getSimpleName(), () -> all(within, type).stream().anyMatch(test));
    return all(within, type).stream().filter(test).findFirst().orElseThrow();
  }

  /** Presses the button, check box or hyperlink whose label starts so, once it is enabled. */
  public static void press(Control within, String label) {
    Predicate<Control> wanted =
        control ->
            (control instanceof Button || control instanceof Hyperlink)
                && control.isEnabled()
                && label(control).startsWith(label);
    waitFor("'" + label + "'", () -> all(within, Control.class).stream().anyMatch(wanted));
    Control control = find(within, Control.class, wanted);
    if (control instanceof Button button) {
      choose(button);
      button.notifyListeners(SWT.Selection, new Event());
    } else {
      control.notifyListeners(SWT.DefaultSelection, new Event());
    }
  }

  private static void choose(Button button) {
    if ((button.getStyle() & SWT.RADIO) != 0) {
      all(button.getParent(), Button.class).stream()
          .filter(other -> (other.getStyle() & SWT.RADIO) != 0)
          .forEach(other -> other.setSelection(other.equals(button)));
    } else {
      button.setSelection(!button.getSelection());
    }
  }

  /** Presses the tool bar button of this name. */
  public static void pressTool(Control within, String name) {
    all(within, ToolBar.class).stream()
        .flatMap(bar -> Stream.of(bar.getItems()))
        .filter(tool -> name.equals(tool.getText()))
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.Selection, new Event());
  }

  /** Turns to the tab whose label starts so, such as a page of an editor. */
  public static void turnTo(Control within, String label) {
    Predicate<CTabItem> wanted = tab -> tab.getText().strip().startsWith(label);
    CTabFolder folder =
        find(within, CTabFolder.class, tabs -> Stream.of(tabs.getItems()).anyMatch(wanted));
    Event event = new Event();
    event.item = Stream.of(folder.getItems()).filter(wanted).findFirst().orElseThrow();
    folder.setSelection((CTabItem) event.item);
    folder.notifyListeners(SWT.Selection, event);
    settle();
  }

  /** The first table with a heading that starts so, once there is one. */
  public static Table tableWith(Control within, String heading) {
    return find(within, Table.class, table -> columnOf(table, heading) >= 0);
  }

  /** The first cell under such a heading. */
  public static String firstCell(Control within, String heading) {
    Table table = tableWith(within, heading);
    return table.getItem(0).getText(columnOf(table, heading));
  }

  private static int columnOf(Table table, String heading) {
    return IntStream.range(0, table.getColumnCount())
        .filter(index -> table.getColumn(index).getText().startsWith(heading))
        .findFirst()
        .orElse(-1);
  }

  /** All visible labels, titles and fields, one a line. */
  public static String text(Control within) {
    return all(within, Control.class).stream()
        .map(Ui::label)
        .filter(label -> !label.isBlank())
        .collect(Collectors.joining("\n"));
  }

  public static void waitForText(Control within, String text) {
    waitFor("the text '" + text + "'", () -> text(within).contains(text));
  }

  private static String label(Control control) {
    String text = null;
    if (control instanceof Button button) {
      text = button.getText().replace("&", "");
    } else if (control instanceof Label label) {
      text = label.getText();
    } else if (control instanceof CLabel label) {
      text = label.getText();
    } else if (control instanceof Link link) {
      text = link.getText();
    } else if (control instanceof Hyperlink link) {
      text = link.getText();
    } else if (control instanceof Text field) {
      text = field.getText();
    } else if (control instanceof StyledText field) {
      text = field.getText();
    } else if (control instanceof ExpandableComposite section) {
      text = section.getText();
    } else if (control instanceof Form form) {
      text = form.getText();
    }
    return text == null ? "" : text;
  }
}
