package org.canorder.cli.output;

/** What a command tells the script that ran it. */
public final class ExitCode {
  /** Done, even if a target is missed or cannot be judged. */
  public static final int DONE = 0;

  /** Anything but bad input, such as a strategy that failed. */
  public static final int FAILED = 1;

  /** Bad input or usage. */
  public static final int BAD_INPUT = 2;

  private ExitCode() {}
}
