package org.canorder.tables.workbook;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.canorder.core.input.InputException;
import org.canorder.tables.Loaded;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.source.TableFileKind;
import org.canorder.tables.text.Encodings;

/** Decodes a web page or an XML file for the reader of its format. */
public final class Markup {
  private static final int DECLARATION_BYTES = 4096;
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  /** A file with a byte-order mark does not fit, as the mark overrules what it declares. */
  private static final Pattern DECLARATION =
      Pattern.compile(
          "(?is)\\s*(?=<).*?<(?:meta[^>]*charset|\\?xml[^>]*encoding)\\s*=\\s*[\"']?(\\w[\\w-]*)");

  /** Reads one format. */
  @FunctionalInterface
  public interface Parser {
    Workbook parse(Path file, Reader text) throws IOException, InputException;
  }

  private Markup() {}

  /** A byte-order mark decides the encoding, then the user, the file's own word and its content. */
  @SuppressWarnings("resource") // The caller closes the workbook.
  public static Loaded<Workbook> read(Path file, ReadOptions options, Parser parser)
      throws InputException {
    try {
      Optional<Charset> declared =
          options.encoding().isPresent() ? Optional.empty() : declared(file);
      Loaded<Charset> charset =
          declared.isPresent()
              ? new Loaded<>(declared.get(), List.of())
              : Encodings.of(file, options);
      try (BufferedReader text = Files.newBufferedReader(file, charset.value())) {
        skipBlanks(text);
        return new Loaded<>(parser.parse(file, text), charset.warnings());
      } catch (CharacterCodingException e) {
        throw Encodings.undecodable(file, charset.value(), options.names());
      }
    } catch (IOException e) {
      throw TableFileKind.unreadable(file, e);
    }
  }

  private static Optional<Charset> declared(Path file) throws IOException {
    Matcher declaration =
        DECLARATION.matcher(
            new String(TableFileKind.head(file, DECLARATION_BYTES), StandardCharsets.ISO_8859_1));
    if (!declaration.lookingAt()) {
      return Optional.empty();
    }
    return Optional.of(declaration.group(1))
        // Browsers take these two for Windows' code page, and so pages are written in it.
        .map(name -> name.matches("(?i)iso-8859-1|us-ascii") ? "windows-1252" : name)
        // A declaration that can be read a byte a letter is wrong about these.
        .filter(name -> !name.matches("(?i)_.*|unicode|utf-?(16|32).*"))
        .filter(Charset::isSupported)
        .map(Charset::forName);
  }

  /** Scripts often print a line break first, which XML forbids. */
  private static void skipBlanks(BufferedReader text) throws IOException {
    int letter;
    do {
      text.mark(1);
      letter = text.read();
    } while (letter == BYTE_ORDER_MARK || Character.isWhitespace(letter));
    text.reset();
  }
}
