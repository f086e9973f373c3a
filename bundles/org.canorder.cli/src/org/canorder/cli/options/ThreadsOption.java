package org.canorder.cli.options;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

/** The option {@code --threads}. */
public final class ThreadsOption {
  private static final int MOST = 1024;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Count.class,
      description = "Use at most N threads (default: one a core). The results are the same.")
  private Integer threads;

  /** What was asked for, or else one for each processor. */
  public int count() {
    return threads == null ? Runtime.getRuntime().availableProcessors() : threads;
  }

  /** Reads a number of threads. */
  static final class Count implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return (int) Converters.wholeNumber(text, 1, MOST);
    }
  }
}
