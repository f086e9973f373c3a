package org.canorder.core.input;

import java.util.List;

/** Input that cannot be used. Each fault names the place, the cause and the fix. */
public final class InputException extends Exception {
  private static final long serialVersionUID = 1L;

  private final String[] faults;

  /** One fault. */
  public InputException(String fault) {
    this(List.of(fault));
  }

  /** One fault that a library reported in its own words. */
  public InputException(String fault, Throwable cause) {
    super(fault, cause);
    this.faults = new String[] {fault};
  }

  /** Every fault of one input, so that all can be mended at once. */
  public InputException(List<String> faults) {
    super(String.join("\n", faults));
    this.faults = faults.toArray(String[]::new);
  }

  /** The faults, each fit to be shown to the user as it is. */
  public List<String> faults() {
    return List.of(faults);
  }
}
