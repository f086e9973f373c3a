package org.canorder.core;

/** How much work a run spends. It is counted in work, not seconds, so that results repeat. */
public enum Effort {
  /** A first look. */
  QUICK(0.125),
  /** The default. */
  STANDARD(1),
  /** Narrower intervals and a smaller safety margin. */
  THOROUGH(6);

  private final double scale;

  Effort(double scale) {
    this.scale = scale;
  }

  /** The work as a multiple of the standard effort's. */
  public double scale() {
    return scale;
  }
}
