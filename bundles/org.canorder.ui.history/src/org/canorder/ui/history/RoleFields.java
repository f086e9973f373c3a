package org.canorder.ui.history;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.canorder.history.HistoryPreview;
import org.canorder.history.Role;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A list of the file's columns for each role. */
final class RoleFields {
  private static final int ROLES_A_ROW = 4;

  private final Map<Role, Combo> lists = new EnumMap<>(Role.class);
  private final Map<Role, String> assigned = new EnumMap<>(Role.class);

  RoleFields(Composite parent, Runnable onChange) {
    Composite grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2 * ROLES_A_ROW).spacing(8, 4).applyTo(grid);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
    for (Role role : Role.values()) {
      Label label = new Label(grid, SWT.NONE);
      label.setText(Wording.of(role) + ":");
      if (role.isRequired()) {
        label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
      }
      Combo list = new Combo(grid, SWT.READ_ONLY);
      list.setToolTipText("The column that holds the " + Wording.of(role).toLowerCase(Locale.ROOT));
      list.setEnabled(false);
      GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(list);
      list.addListener(
          SWT.Selection,
          event -> {
            assign(role, list.getSelectionIndex() > 0 ? list.getText() : "");
            onChange.run();
          });
      lists.put(role, list);
    }
  }

  /** What was chosen by hand. The other roles are recognised. */
  Map<Role, String> assigned() {
    return assigned;
  }

  /** Forgets the columns and the choices, as for another file. */
  void clear() {
    assigned.clear();
    for (Combo list : lists.values()) {
      list.removeAll();
      list.setEnabled(false);
    }
  }

  void show(HistoryPreview preview) {
    String[] choices =
        Stream.concat(Stream.of("(none)"), preview.headers().stream()).toArray(String[]::new);
    lists.forEach(
        (role, list) -> {
          if (!Arrays.equals(choices, list.getItems())) {
            list.setItems(choices);
          }
          list.select(preview.roles().getOrDefault(role, -1) + 1);
          list.setEnabled(true);
        });
  }

  /** A column has one role, so it leaves the one that it was given before. */
  private void assign(Role role, String header) {
    if (!header.isEmpty()) {
      assigned.values().remove(header);
    }
    assigned.put(role, header);
  }
}
