package org.canorder.ui.mapping;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.canorder.tables.Role;
import org.canorder.tables.TableKind;
import org.canorder.tables.columns.ColumnMap;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/**
 * A list of the file's columns for each role. Roles that are seldom needed show once a column has
 * them, or on request.
 */
final class RoleFields {
  private static final int ROLES_A_ROW = 4;
  private static final int USUAL_ROLES = 4;

  private final Map<Role, Combo> lists = new LinkedHashMap<>();
  private final Map<Role, Label> labels = new HashMap<>();
  private final Set<Role> shown = new HashSet<>();
  private final Map<Role, String> assigned = new HashMap<>();
  private final TableKind kind;
  private final Composite grid;
  private boolean showsAll;

  RoleFields(Composite parent, TableKind kind, Runnable onChange) {
    this.kind = kind;
    grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2 * ROLES_A_ROW).spacing(8, 4).applyTo(grid);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
    for (Role role : kind.roles()) {
      Label label = new Label(grid, SWT.NONE);
      label.setText(role.title() + ":");
      if (kind.requires(role)) {
        label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
      }
      Combo list = new Combo(grid, SWT.READ_ONLY);
      list.setToolTipText("The column that holds the " + role.noun());
      list.addListener(
          SWT.Selection,
          event -> {
            assign(role, list.getSelectionIndex() > 0 ? list.getText() : "");
            onChange.run();
          });
      labels.put(role, label);
      lists.put(role, list);
    }
    reset(Map.of());
  }

  /** What was chosen by hand. The other roles are recognised. */
  Map<Role, String> assigned() {
    return assigned;
  }

  /** Forgets the columns and starts from some choices, as for another file. */
  void reset(Map<Role, String> choices) {
    assigned.clear();
    assigned.putAll(choices);
    shown.clear();
    shown.addAll(kind.roles().subList(0, USUAL_ROLES));
    for (Combo list : lists.values()) {
      list.removeAll();
      list.setEnabled(false);
    }
    arrange();
  }

  void showAll(boolean all) {
    showsAll = all;
    arrange();
  }

  void show(ColumnMap columns) {
    String[] choices =
        Stream.concat(Stream.of(FieldNames.NO_COLUMN), columns.headers().labels().stream())
            .toArray(String[]::new);
    lists.forEach(
        (role, list) -> {
          if (!Arrays.equals(choices, list.getItems())) {
            list.setItems(choices);
          }
          list.select(columns.of(role) + 1);
          list.setEnabled(true);
        });
    shown.addAll(columns.positions().keySet());
    shown.addAll(assigned.keySet());
    arrange();
  }

  private void arrange() {
    lists.forEach(
        (role, list) -> {
          boolean visible = showsAll || shown.contains(role);
          labels.get(role).setVisible(visible);
          list.setVisible(visible);
          GridDataFactory.swtDefaults().exclude(!visible).applyTo(labels.get(role));
          GridDataFactory.fillDefaults()
              .grab(true, false)
              .hint(ReadOptionsFields.NARROWEST, SWT.DEFAULT)
              .exclude(!visible)
              .applyTo(list);
        });
    grid.getParent().layout(true, true);
  }

  /** A column has one role, so it leaves the one that it was given before. */
  private void assign(Role role, String header) {
    if (!header.isEmpty()) {
      assigned.values().remove(header);
    }
    assigned.put(role, header);
  }
}
