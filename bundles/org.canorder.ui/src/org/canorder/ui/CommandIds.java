package org.canorder.ui;

/** The ids by which the workbench's bundles reach one another's commands and editors. */
public final class CommandIds {
  public static final String NEW_MODEL = "org.canorder.commands.newModel";
  public static final String OPEN_EXAMPLE = "org.canorder.commands.openExample";
  public static final String OPEN_SALES_EXAMPLE = "org.canorder.commands.openSalesExample";
  public static final String IMPORT_ITEMS = "org.canorder.commands.importItems";
  public static final String IMPORT_HISTORY = "org.canorder.commands.importHistory";
  public static final String OPTIMIZE = "org.canorder.commands.optimize";
  public static final String SWEEP = "org.canorder.commands.sweep";
  public static final String ROLLING = "org.canorder.commands.rolling";
  public static final String WEEKLY = "org.canorder.commands.weekly";
  public static final String COMPARE = "org.canorder.commands.compare";
  public static final String REPORT = "org.canorder.commands.report";
  public static final String MANUAL = "org.canorder.commands.manual";
  public static final String TUTORIAL = "org.canorder.commands.tutorial";

  public static final String MODEL_EDITOR = "org.canorder.ui.model.editor";
  public static final String RUN_EDITOR = "org.canorder.ui.results.editor";
  public static final String ORDER_PAGE = "order";
  public static final String COMPARISON_EDITOR = "org.canorder.ui.compare.editor";
  public static final String PROBLEMS_VIEW = "org.canorder.workbench.problems";

  private CommandIds() {}
}
