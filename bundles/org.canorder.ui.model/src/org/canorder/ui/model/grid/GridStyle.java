package org.canorder.ui.model.grid;

import java.util.List;
import org.canorder.ui.Theme;
import org.eclipse.nebula.widgets.nattable.config.AbstractRegistryConfiguration;
import org.eclipse.nebula.widgets.nattable.config.CellConfigAttributes;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.freeze.FreezeConfigAttributes;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.painter.cell.BackgroundPainter;
import org.eclipse.nebula.widgets.nattable.painter.cell.TextPainter;
import org.eclipse.nebula.widgets.nattable.painter.cell.decorator.LineBorderDecorator;
import org.eclipse.nebula.widgets.nattable.painter.cell.decorator.PaddingDecorator;
import org.eclipse.nebula.widgets.nattable.style.BorderStyle;
import org.eclipse.nebula.widgets.nattable.style.BorderStyle.LineStyleEnum;
import org.eclipse.nebula.widgets.nattable.style.CellStyleAttributes;
import org.eclipse.nebula.widgets.nattable.style.DisplayMode;
import org.eclipse.nebula.widgets.nattable.style.HorizontalAlignmentEnum;
import org.eclipse.nebula.widgets.nattable.style.SelectionStyleLabels;
import org.eclipse.nebula.widgets.nattable.style.Style;
import org.eclipse.nebula.widgets.nattable.style.VerticalAlignmentEnum;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;

/** The look of the grid, in the theme's colours. */
final class GridStyle extends AbstractRegistryConfiguration {
  static final String NUMBER = "number";
  static final String ERROR = "error";
  static final String WARNING = "warning";
  static final int PADDING = 6;

  private static final double TINT = 0.16;

  private final Font font;
  private final Theme theme;

  GridStyle(Font font, Theme theme) {
    this.theme = theme;
    this.font = font;
  }

  @Override
  public void configureRegistry(IConfigRegistry registry) {
    TextPainter text = new TextPainter(false, false);
    registry.registerConfigAttribute(
        CellConfigAttributes.CELL_PAINTER,
        new BackgroundPainter(
            new LineBorderDecorator(new PaddingDecorator(text, 0, PADDING, 0, PADDING, false))));
    registry.registerConfigAttribute(CellConfigAttributes.GRID_LINE_COLOR, theme.line());

    Style plain = background(theme.background());
    plain.setAttributeValue(CellStyleAttributes.FOREGROUND_COLOR, theme.text());
    plain.setAttributeValue(CellStyleAttributes.FONT, font);
    plain.setAttributeValue(CellStyleAttributes.HORIZONTAL_ALIGNMENT, HorizontalAlignmentEnum.LEFT);
    plain.setAttributeValue(CellStyleAttributes.VERTICAL_ALIGNMENT, VerticalAlignmentEnum.MIDDLE);
    registry.registerConfigAttribute(CellConfigAttributes.CELL_STYLE, plain);
    registry.registerConfigAttribute(
        CellConfigAttributes.CELL_STYLE,
        background(theme.tint(theme.accent(), TINT)),
        DisplayMode.SELECT);

    Style right = new Style();
    right.setAttributeValue(
        CellStyleAttributes.HORIZONTAL_ALIGNMENT, HorizontalAlignmentEnum.RIGHT);
    register(registry, right, DisplayMode.NORMAL, NUMBER);
    register(registry, framed(theme.bad(), 1, LineStyleEnum.SOLID), DisplayMode.NORMAL, ERROR);
    register(
        registry, framed(theme.caution(), 1, LineStyleEnum.DASHED), DisplayMode.NORMAL, WARNING);
    register(
        registry,
        framed(theme.accent(), 2, LineStyleEnum.SOLID),
        DisplayMode.SELECT,
        SelectionStyleLabels.SELECTION_ANCHOR_STYLE);
    for (String region :
        List.of(GridRegion.COLUMN_HEADER, GridRegion.ROW_HEADER, GridRegion.CORNER)) {
      register(registry, background(theme.shade()), DisplayMode.NORMAL, region);
    }
    registry.registerConfigAttribute(FreezeConfigAttributes.SEPARATOR_COLOR, theme.line());
  }

  private static void register(
      IConfigRegistry registry, Style style, DisplayMode mode, String label) {
    registry.registerConfigAttribute(CellConfigAttributes.CELL_STYLE, style, mode, label);
  }

  private static Style background(Color colour) {
    Style style = new Style();
    style.setAttributeValue(CellStyleAttributes.BACKGROUND_COLOR, colour);
    return style;
  }

  private Style framed(Color colour, int width, LineStyleEnum line) {
    Style style = background(theme.tint(colour, TINT));
    style.setAttributeValue(
        CellStyleAttributes.BORDER_STYLE,
        new BorderStyle(width, colour, line, BorderStyle.BorderModeEnum.INTERNAL));
    return style;
  }
}
