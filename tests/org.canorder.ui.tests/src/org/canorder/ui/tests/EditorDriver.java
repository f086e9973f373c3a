package org.canorder.ui.tests;

import java.util.List;
import org.canorder.model.values.Column;
import org.canorder.ui.files.ModelAccess;
import org.canorder.ui.tables.TextClipboard;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;

/** Works the model editor with keys and commands, as a user does. */
final class EditorDriver {
  private final IEditorPart editor;
  private final NatTable table;

  EditorDriver(IEditorPart editor, Shell window) {
    this.editor = editor;
    table = Ui.find(window, NatTable.class);
    editor.setFocus();
    Ui.settle();
  }

  NatTable table() {
    return table;
  }

  ModelAccess access() {
    return editor.getAdapter(ModelAccess.class);
  }

  /** The first group's cells in a column, as they are in the model. */
  List<String> column(Column column) {
    return access().snapshot().getGroups().get(0).getItems().stream().map(column::text).toList();
  }

  /** Moves with the arrow keys from the first cell. */
  void goTo(Column column, int row) {
    key(SWT.MOD1, SWT.HOME);
    for (Column passed : Column.values()) {
      if (passed.scope() == Column.Scope.ITEM && passed.compareTo(column) < 0) {
        key(SWT.NONE, SWT.ARROW_RIGHT);
      }
    }
    for (int passed = 0; passed < row; passed++) {
      key(SWT.NONE, SWT.ARROW_DOWN);
    }
  }

  void clickHeading(int position) {
    Rectangle heading = table.getBoundsByPosition(position, 0);
    for (int type : new int[] {SWT.MouseDown, SWT.MouseUp}) {
      Event click = new Event();
      click.button = 1;
      click.count = 1;
      click.x = heading.x + heading.width / 2;
      click.y = heading.height / 2;
      table.notifyListeners(type, click);
    }
    Ui.settle();
  }

  void key(int modifiers, int code) {
    table.notifyListeners(SWT.KeyDown, keyEvent(modifiers, code));
  }

  /** Types over the current cell and presses Enter. */
  void type(String text) {
    key(SWT.NONE, SWT.F2);
    Text cell = Ui.find(table, Text.class);
    cell.setText(text);
    cell.notifyListeners(SWT.KeyDown, keyEvent(SWT.NONE, SWT.CR));
    Ui.settle();
  }

  void paste(String text) {
    TextClipboard.set(text);
    Ui.command(IWorkbenchCommandConstants.EDIT_PASTE);
  }

  String copy() {
    Ui.command(IWorkbenchCommandConstants.EDIT_COPY);
    return TextClipboard.get().orElseThrow();
  }

  static Event keyEvent(int modifiers, int code) {
    Event event = new Event();
    event.stateMask = modifiers;
    event.keyCode = code;
    return event;
  }
}
