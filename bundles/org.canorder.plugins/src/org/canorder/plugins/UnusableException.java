package org.canorder.plugins;

/** Why a plug-in cannot be used, worded to end a sentence about it. */
final class UnusableException extends Exception {
  private static final long serialVersionUID = 1L;

  UnusableException(String reason) {
    super(reason);
  }

  UnusableException(String reason, Throwable cause) {
    super(reason, cause);
  }
}
