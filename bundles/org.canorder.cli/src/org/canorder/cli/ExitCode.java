package org.canorder.cli;

/** What a command tells the script that ran it. */
final class ExitCode {
  /** Done, even if a target is missed or cannot be judged. */
  static final int DONE = 0;

  /** Anything but bad input, such as a strategy that failed. */
  static final int FAILED = 1;

  /** Bad input or usage. */
  static final int BAD_INPUT = 2;

  private ExitCode() {}
}
