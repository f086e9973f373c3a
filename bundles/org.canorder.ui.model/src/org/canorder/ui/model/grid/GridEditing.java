package org.canorder.ui.model.grid;

import java.util.List;
import org.canorder.core.input.InputException;
import org.canorder.model.values.Column;
import org.canorder.ui.model.editing.CellText;
import org.eclipse.nebula.widgets.nattable.config.AbstractRegistryConfiguration;
import org.eclipse.nebula.widgets.nattable.config.CellConfigAttributes;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.config.IEditableRule;
import org.eclipse.nebula.widgets.nattable.data.convert.DefaultDisplayConverter;
import org.eclipse.nebula.widgets.nattable.edit.EditConfigAttributes;
import org.eclipse.nebula.widgets.nattable.edit.editor.TextCellEditor;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.style.DisplayMode;
import org.eclipse.nebula.widgets.nattable.ui.binding.UiBindingRegistry;
import org.eclipse.nebula.widgets.nattable.ui.matcher.KeyEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.MouseEventMatcher;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Typing in cells. Text that cannot be read stays in its cell until it is mended or given up. */
final class GridEditing extends AbstractRegistryConfiguration {
  private final ItemGrid grid;
  private final ItemData data;
  private final CellText cells;
  private final ItemGrid.Listener listener;

  GridEditing(ItemGrid grid, ItemData data, CellText cells, ItemGrid.Listener listener) {
    this.grid = grid;
    this.data = data;
    this.cells = cells;
    this.listener = listener;
  }

  @Override
  public void configureRegistry(IConfigRegistry registry) {
    registry.registerConfigAttribute(
        EditConfigAttributes.CELL_EDITABLE_RULE, IEditableRule.ALWAYS_EDITABLE);
    registry.registerConfigAttribute(
        CellConfigAttributes.DISPLAY_CONVERTER, new DefaultDisplayConverter());
    for (Column.Kind kind : Column.Kind.values()) {
      registry.registerConfigAttribute(
          CellConfigAttributes.DISPLAY_CONVERTER, data.painted(), DisplayMode.NORMAL, kind.name());
      registry.registerConfigAttribute(
          CellConfigAttributes.DISPLAY_CONVERTER,
          new DefaultDisplayConverter(),
          DisplayMode.EDIT,
          kind.name());
      registry.registerConfigAttribute(
          EditConfigAttributes.CELL_EDITOR, new Editor(), DisplayMode.EDIT, kind.name());
    }
  }

  @Override
  public void configureUiBindings(UiBindingRegistry bindings) {
    bindings.registerKeyBinding(new KeyEventMatcher(SWT.NONE, SWT.F2), (table, key) -> grid.edit());
    bindings.registerKeyBinding(GridEditing::isTyping, (table, key) -> grid.edit(key.character));
    bindings.registerDoubleClickBinding(
        MouseEventMatcher.bodyLeftClick(SWT.NONE), (table, click) -> grid.edit());
  }

  /** Windows reports AltGr as Ctrl and Alt together. */
  private static boolean isTyping(KeyEvent key) {
    int held = key.stateMask & (SWT.CTRL | SWT.ALT | SWT.COMMAND);
    return !Character.isISOControl(key.character) && (held == 0 || held == (SWT.CTRL | SWT.ALT));
  }

  private final class Editor extends TextCellEditor {
    Editor() {
      super(true, true);
    }

    @Override
    protected Text createEditorControl(Composite owner, int style) {
      Text text = super.createEditorControl(owner, style);
      text.addModifyListener(event -> preview(text.getText()));
      text.addDisposeListener(event -> grid.typingChanged());
      grid.typingChanged();
      return text;
    }

    @Override
    public boolean commit(
        SelectionLayer.MoveDirectionEnum direction, boolean close, boolean skipValidation) {
      if (!isClosed()) {
        try {
          cells.read(column(), getEditorValue());
        } catch (InputException e) {
          listener.refused(e.getMessage() + " Esc keeps the old value.");
          return false;
        }
      }
      return super.commit(direction, close, skipValidation);
    }

    @Override
    public boolean activateOnTraversal(IConfigRegistry registry, List<String> labels) {
      return false;
    }

    private Column column() {
      return GridRows.COLUMNS.get(getColumnIndex());
    }

    private void preview(String text) {
      try {
        listener.typing(column(), cells.read(column(), text));
      } catch (InputException e) {
        listener.currentChanged();
      }
    }
  }
}
