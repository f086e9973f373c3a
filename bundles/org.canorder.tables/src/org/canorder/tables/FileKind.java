package org.canorder.tables;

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

/** What a table file is, told from its first bytes and not from its name. */
enum FileKind {
  TEXT,
  WORKBOOK;

  private static final int HEAD_BYTES = 512;
  private static final Pattern MARKUP =
      Pattern.compile("(?i)(\\xEF\\xBB\\xBF)?\\s*<(\\?xml|!doctype|html|table)");

  static FileKind of(Path file) throws InputException {
    if (Files.isDirectory(file)) {
      throw new InputException(file + " is a folder. Name a CSV or xlsx file.");
    }
    String head;
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        throw new InputException(file + " is a pipe or a device. Save the table as a file first.");
      }
      if (Files.size(file) > Limits.FILE_BYTES) {
        throw new InputException(
            file
                + " is larger than the limit of "
                + Limits.grouped(Limits.FILE_BYTES / Limits.MEGABYTE)
                + " MB. Split it, or leave out columns.");
      }
      head = new String(head(file), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
    Optional<String> foreign = foreignFormat(head);
    if (foreign.isPresent()) {
      throw new InputException(file + " is " + foreign.get() + ". Save the table as CSV or xlsx.");
    }
    return head.startsWith("PK\3\4") ? WORKBOOK : TEXT;
  }

  static byte[] head(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(HEAD_BYTES);
    }
  }

  /** The end of a file's name after its last dot, in lower case. */
  static String extension(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
  }

  static InputException unreadable(Path file, IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return new InputException(file + " does not exist. Check the name and the folder.", cause);
    }
    String reason =
        cause instanceof AccessDeniedException ? "permission is denied" : cause.getMessage();
    return new InputException(file + " cannot be read: " + reason + ".", cause);
  }

  /** A warning if the name promises the other kind. */
  List<String> misnamed(Path file) {
    String extension = extension(file);
    if (this == TEXT && extension.startsWith("xls")) {
      return List.of(file + " is named like a workbook, but is text. It was read as CSV.");
    }
    if (this == WORKBOOK && !Set.of("xlsx", "xlsm").contains(extension)) {
      return List.of(file + " is an xlsx workbook in spite of its name, and was read as one.");
    }
    return List.of();
  }

  private static Optional<String> foreignFormat(String head) {
    if (head.startsWith("\320\317\21\340")) {
      return Optional.of("an old Excel workbook (.xls), or a workbook with a password");
    }
    if (head.startsWith("PK") && head.contains("opendocument")) {
      return Optional.of("an OpenDocument file (.ods)");
    }
    if (head.startsWith("%PDF")) {
      return Optional.of("a PDF document");
    }
    if (head.startsWith("\37\213")) {
      return Optional.of("packed with gzip");
    }
    return MARKUP.matcher(head).lookingAt()
        ? Optional.of("XML or a web page, not a table")
        : Optional.empty();
  }
}
