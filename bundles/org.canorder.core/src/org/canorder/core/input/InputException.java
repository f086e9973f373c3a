package org.canorder.core.input;

import java.util.List;
import java.util.regex.Pattern;

/** Input that cannot be used. Each fault names the place, the cause and the fix. */
public final class InputException extends Exception {
  private static final long serialVersionUID = 1L;

  private static final Pattern LONG_LINE = Pattern.compile("(?md)^(.{500}).+(.{500})$");

  private final String[] faults;

  /** One fault. */
  public InputException(String fault) {
    this(List.of(fault));
  }

  /** One fault that a library reported in its own words. */
  public InputException(String fault, Throwable cause) {
    super(readable(fault), cause);
    this.faults = new String[] {readable(fault)};
  }

  /** Every fault of one input, so that all can be mended at once. */
  public InputException(List<String> faults) {
    super(readable(String.join("\n", faults)));
    this.faults = faults.stream().map(InputException::readable).toArray(String[]::new);
  }

  /** The faults, each fit to be shown to the user as it is. */
  public List<String> faults() {
    return List.of(faults);
  }

  /** A name from a damaged file can be endless. The place before it and the fix after it stay. */
  private static String readable(String text) {
    return LONG_LINE.matcher(text).replaceAll("$1…$2");
  }
}
