package org.canorder.ui.results;

/** Turns advice that names an option of the command line into what can be done on a page. */
final class Advice {
  private Advice() {}

  static String forPage(String message) {
    String text =
        message
            .replace("--date-order dmy", "“Day first”")
            .replace("--date-order mdy", "“Month first”")
            .replace("--date-order ymd", "“Year first”")
            .replaceAll("(?<= )--from\\b", "“From”")
            .replaceAll("(?<= )--until\\b", "“Until”")
            .replace("Give “", "Choose “")
            .replace("give “", "choose “");
    return text.matches("(?s).* --[a-z].*")
        ? text
            + " Such options belong to the command line; here, change the file and read it again."
        : text;
  }
}
