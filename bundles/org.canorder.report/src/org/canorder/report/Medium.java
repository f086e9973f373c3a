package org.canorder.report;

/** Where a sentence is read, which decides how it names a fix. */
public enum Medium {
  /** Options and columns are named as they are typed. */
  COMMAND_LINE,
  /** The workbench or a report, which use plain words. */
  PAGE;

  /** The wording that suits this medium. */
  public String choose(String onCommandLine, String onPage) {
    return this == COMMAND_LINE ? onCommandLine : onPage;
  }
}
