package org.canorder.cli;

/** The forms in which a result can be printed. */
enum Format {
  TABLE,
  CSV,
  JSON
}
