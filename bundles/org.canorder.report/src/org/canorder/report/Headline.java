package org.canorder.report;

/**
 * One of the few figures that sum up a run.
 *
 * @param label what the figure is
 * @param figure the number with its unit
 * @param detail a short line on how to read it
 * @param tone whether it is good news
 */
public record Headline(String label, String figure, String detail, Tone tone) {
  /** What a figure means to the analyst. */
  public enum Tone {
    /** Neither good nor bad. */
    PLAIN,
    /** As hoped. */
    GOOD,
    /** Needs attention. */
    BAD
  }
}
