package org.canorder.tables.workbook;

import java.nio.file.Path;
import org.canorder.core.input.InputException;

/** The refusals that all kinds of workbook share. */
public final class WorkbookFaults {
  private static final String MEND = " Open it in a spreadsheet and save it again as xlsx or CSV.";

  private WorkbookFaults() {}

  /** The file could not be parsed. */
  public static InputException damaged(Path file, Exception cause) {
    return new InputException(file + " is a damaged or incomplete workbook." + MEND, cause);
  }

  /** The file has a fault that can be named. */
  public static InputException damaged(Path file, String cause) {
    return new InputException(file + " is a damaged workbook: " + cause + "." + MEND);
  }

  /** A cell refers to a shared text that is missing. */
  public static InputException lackingText(Path file) {
    return damaged(file, "a cell refers to a text that it lacks");
  }

  /** A cell lies where no sheet has a column. */
  public static InputException beyondLastColumn(Path file) {
    return damaged(file, "a cell is beyond the last column of a sheet");
  }

  /** The file needs a password. */
  public static InputException locked(Path file) {
    return new InputException(
        file
            + " is protected by a password. Open it in a spreadsheet, and save it without one or as CSV.");
  }
}
