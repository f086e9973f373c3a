package org.canorder.core.result;

import java.util.List;

/**
 * A strategy's answer for one group.
 *
 * @param best the policy it proposes
 * @param conclusion a sentence on why it stopped; may be empty
 * @param figures about the whole group
 * @param curves for charts
 */
public record Proposal(
    Candidate best, String conclusion, List<Figure> figures, List<Curve> curves) {
  /** Copies the lists. */
  public Proposal {
    figures = List.copyOf(figures);
    curves = List.copyOf(curves);
  }

  /** A proposal without conclusion, figures or curves. */
  public static Proposal of(Candidate best) {
    return new Proposal(best, "", List.of(), List.of());
  }
}
