package org.canorder.tables.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.canorder.core.input.InputException;
import org.canorder.tables.TableLimits;

/** What a table file is, told from its first bytes and not from its name. */
public enum TableFileKind {
  TEXT("text"),
  XLSX("an xlsx workbook", "xlsx", "xlsm", "xltx", "xltm"),
  XLS("an xls workbook", "xls", "xlt"),
  WEB_PAGE("a web page", "xls", "html", "htm"),
  XML_SPREADSHEET("an XML spreadsheet", "xls", "xml");

  private static final int HEAD_BYTES = 512;
  private static final int KIND_BYTES = 4096;
  private static final Pattern MARKUP =
      Pattern.compile(
          "(?i)(\\xEF\\xBB\\xBF|\\xFF\\xFE|\\xFE\\xFF)?\\s*<(!--|(\\?xml|!doctype|html|head|meta|title|link|style|script|body|div|center|font|h\\d|p|br?|table|(\\w+:)?Workbook)[\\s/>])");
  private static final Pattern SPREADSHEET_ROOT = Pattern.compile("<(\\w+:)?Workbook[\\s>]");

  /** How an xls file's container begins, which Word and workbooks with a password also use. */
  private static final String XLS_CONTAINER = "\320\317\21\340";

  /** The first record of Excel 3 and later, which some programs save with no container. */
  private static final Pattern BARE_RECORDS = Pattern.compile("\\x09[\\x02\\x04\\x08]");

  private final String noun;
  private final Set<String> extensions;

  TableFileKind(String noun, String... extensions) {
    this.noun = noun;
    this.extensions = Set.of(extensions);
  }

  /** The kind of a file, which is refused if it cannot be a table. */
  public static TableFileKind of(Path file) throws InputException {
    if (Files.isDirectory(file)) {
      throw new InputException(file + " is a folder. Name a CSV or xlsx file.");
    }
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        throw new InputException(file + " is a pipe or a device. Save the table as a file first.");
      }
      TableFileKind kind =
          of(file, new String(head(file, KIND_BYTES), StandardCharsets.ISO_8859_1));
      kind.checkSize(file);
      return kind;
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** The first bytes of a file. */
  public static byte[] head(Path file) throws IOException {
    return head(file, HEAD_BYTES);
  }

  /** The first bytes of a file, up to so many. */
  public static byte[] head(Path file, int bytes) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(bytes);
    }
  }

  /** The end of a file's name after its last dot, in lower case. */
  public static String extension(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
  }

  /** The refusal of a file that could not be read, in words for its cause. */
  public static InputException unreadable(Path file, IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return new InputException(file + " does not exist. Check the name and the folder.", cause);
    }
    String reason =
        cause instanceof AccessDeniedException ? "permission is denied" : cause.getMessage();
    return new InputException(file + " cannot be read: " + reason + ".", cause);
  }

  /** A warning if the name promises another kind. */
  public List<String> misnamed(Path file) {
    String extension = extension(file);
    if (this == TEXT) {
      return extension.startsWith("xls")
          ? List.of(file + " is named like a workbook, but is text. It was read as CSV.")
          : List.of();
    }
    return extensions.contains(extension)
        ? List.of()
        : List.of(file + " is " + noun + " in spite of its name, and was read as one.");
  }

  private static TableFileKind of(Path file, String head) throws InputException {
    Optional<String> foreign = foreignFormat(head);
    if (foreign.isPresent()) {
      throw new InputException(file + " is " + foreign.get() + ". Save the table as CSV or xlsx.");
    }
    if (head.startsWith("PK\3\4")) {
      return XLSX;
    }
    if (head.startsWith(XLS_CONTAINER) || BARE_RECORDS.matcher(head).lookingAt()) {
      return XLS;
    }
    // Without its zeros, markup in UTF-16 looks like any other.
    String text = head.replace("\0", "");
    if (!MARKUP.matcher(text).lookingAt()) {
      return TEXT;
    }
    return SPREADSHEET_ROOT.matcher(text).find() ? XML_SPREADSHEET : WEB_PAGE;
  }

  private void checkSize(Path file) throws IOException, InputException {
    boolean streamed = this == TEXT || this == XLSX;
    long limit = streamed ? TableLimits.FILE_BYTES : TableLimits.HELD_FILE_BYTES;
    if (Files.size(file) > limit) {
      throw new InputException(
          file
              + " is larger than the limit of "
              + TableLimits.grouped(limit / TableLimits.MEGABYTE)
              + (streamed
                  ? " MB. Split it, or leave out columns."
                  : " MB for " + noun + ". Save the table as CSV or xlsx."));
    }
  }

  private static Optional<String> foreignFormat(String head) {
    if (head.startsWith("\11\0\4\0")) {
      return Optional.of("a sheet of Excel 2");
    }
    if (head.startsWith("PK") && head.contains("opendocument")) {
      return Optional.of("an OpenDocument file (.ods)");
    }
    if (head.startsWith("MIME-Version:")) {
      return Optional.of("a web archive (.mhtml)");
    }
    if (head.startsWith("%PDF")) {
      return Optional.of("a PDF document");
    }
    return head.startsWith("\37\213") ? Optional.of("packed with gzip") : Optional.empty();
  }
}
