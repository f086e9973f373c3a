package org.canorder.cli.output;

/** The forms in which a result can be printed. */
public enum Format {
  TABLE,
  CSV,
  JSON
}
