package org.canorder.charts;

import java.awt.Color;
import java.awt.Font;
import java.util.function.IntUnaryOperator;

/**
 * The ground that a chart is drawn on. Its other colours follow from that.
 *
 * @param background as 0xRRGGBB
 */
public record Look(int background) {
  /** For files and print. */
  public static final Look PAPER = new Look(0xFFFFFF);

  /** The font of a chart's text. */
  public static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

  /** Whether text must be light to be read. */
  public boolean isDark() {
    Color ground = ground();
    return 0.299 * ground.getRed() + 0.587 * ground.getGreen() + 0.114 * ground.getBlue() < 128;
  }

  /** The colour behind everything. */
  public Color ground() {
    return new Color(background);
  }

  /** The colour of text. */
  public Color text() {
    return towardsText(0.88);
  }

  /** The colour of text that matters less. */
  public Color quietText() {
    return towardsText(0.66);
  }

  /** The colour of the axes. */
  public Color axis() {
    return towardsText(0.35);
  }

  /** The colour of grid lines. */
  public Color grid() {
    return towardsText(0.1);
  }

  /** A shade that barely stands out from the ground. */
  public Color band() {
    return towardsText(0.035);
  }

  private Color towardsText(double share) {
    int opposite = isDark() ? 255 : 0;
    IntUnaryOperator mix = channel -> (int) Math.round(channel + share * (opposite - channel));
    Color ground = ground();
    return new Color(
        mix.applyAsInt(ground.getRed()),
        mix.applyAsInt(ground.getGreen()),
        mix.applyAsInt(ground.getBlue()));
  }
}
