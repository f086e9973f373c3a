package org.canorder.ui;

import org.canorder.charts.Look;
import org.canorder.core.result.Verdict;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.FormColors;

/** The colours that can be read on a light or a dark ground. None needs disposing of. */
public final class Theme {
  private final Color ground;
  private final boolean dark;

  private Theme(Color ground) {
    this.ground = ground;
    dark = look().isDark();
  }

  /** The colours that suit a control's background as it is now. */
  public static Theme of(Control control) {
    return new Theme(control.getBackground());
  }

  /** The ground itself. */
  public Color background() {
    return ground;
  }

  /** Ordinary text. */
  public Color text() {
    return pick(0x1F2328, 0xE8EAED);
  }

  /** Text that explains, and figures that are derived. */
  public Color muted() {
    return pick(0x5F666D, 0xAAB0B6);
  }

  /** Headings, and what is selected. */
  public Color accent() {
    return pick(0x00639C, 0x6CBDF0);
  }

  /** Text on what holds. */
  public Color good() {
    return pick(0x00755A, 0x4FD1A8);
  }

  /** Text on what is in doubt. */
  public Color caution() {
    return pick(0x8F5F00, 0xF0B840);
  }

  /** Text on what has failed. */
  public Color bad() {
    return pick(0xB83D00, 0xFF9466);
  }

  /** Rules and grid lines. */
  public Color line() {
    return tint(text(), 0.16);
  }

  /** Behind headings and cells that cannot be edited. */
  public Color shade() {
    return tint(text(), 0.05);
  }

  /** A little of a colour on the ground, to stand behind ordinary text. */
  public Color tint(Color colour, double share) {
    return new Color(
        FormColors.blend(colour.getRGB(), ground.getRGB(), (int) Math.round(100 * share)));
  }

  /** The text of a verdict. */
  public Color colourOf(Verdict verdict) {
    return switch (verdict) {
      case NO_TARGET, TOO_CLOSE, UNJUDGED -> muted();
      case MET -> good();

      case MISSED -> bad();
    };
  }

  /** The same ground for a chart. */
  public Look look() {
    return new Look(ground.getRed() << 16 | ground.getGreen() << 8 | ground.getBlue());
  }

  private Color pick(int onLight, int onDark) {
    int rgb = dark ? onDark : onLight;
    return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
  }
}
