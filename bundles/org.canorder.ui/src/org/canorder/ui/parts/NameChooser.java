package org.canorder.ui.parts;

import java.util.List;
import java.util.function.IntConsumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.SelectionListener;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;

/** Picks one of some names: from a drop-down if they are few, else from a list with a filter. */
public final class NameChooser {
  private static final int MOST_IN_A_DROP_DOWN = 30;
  private static final int WIDTH = 180;

  private final List<String> names;
  private final Control control;

  /** Adds a label and the control to a grid, and shows the first name. */
  public NameChooser(Composite parent, String label, List<String> names, IntConsumer chosen) {
    this.names = names;
    new Label(parent, SWT.NONE).setText(label + ":");
    if (names.size() <= MOST_IN_A_DROP_DOWN) {
      Combo combo = new Combo(parent, SWT.READ_ONLY);
      combo.setItems(names.toArray(String[]::new));
      combo.addSelectionListener(
          SelectionListener.widgetSelectedAdapter(
              event -> chosen.accept(combo.getSelectionIndex())));
      control = combo;
    } else {
      control = new Button(parent, SWT.PUSH);
      control.addListener(SWT.Selection, event -> ask(label, chosen));
    }
    GridDataFactory.swtDefaults().hint(WIDTH, SWT.DEFAULT).applyTo(control);
    show(0);
  }

  /** Shows a choice that was made elsewhere. */
  public void show(int index) {
    if (control instanceof Combo combo) {
      combo.select(index);
    } else if (control instanceof Button button) {
      button.setText(LegacyActionTools.escapeMnemonics(names.get(index)) + "…");
    }
  }

  private void ask(String label, IntConsumer chosen) {
    var dialog = new ElementListSelectionDialog(control.getShell(), new LabelProvider());
    dialog.setTitle(label);
    dialog.setMessage("Type the start of a name (* stands for any text):");
    dialog.setHelpAvailable(false);
    dialog.setElements(names.toArray());
    if (dialog.open() == Window.OK && !control.isDisposed()) {
      int index = names.indexOf(dialog.getFirstResult());
      show(index);
      chosen.accept(index);
    }
  }
}
