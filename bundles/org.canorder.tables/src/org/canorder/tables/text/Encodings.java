package org.canorder.tables.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.canorder.core.input.InputException;
import org.canorder.tables.Loaded;
import org.canorder.tables.OptionNames;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.UserOption;
import org.canorder.tables.source.TableFileKind;

/** Tells the encoding of a text file. */
public final class Encodings {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int SAMPLE_WORDS = 2000;
  private static final int WORD_LENGTH = 40;

  private Encodings() {}

  /** A byte-order mark decides, then the user, then the content of the whole file. */
  public static Loaded<Charset> of(Path file, ReadOptions options)
      throws IOException, InputException {
    byte[] head = TableFileKind.head(file);
    Optional<Charset> known = marked(head).or(options::encoding).or(() -> unmarkedUtf16(head));
    if (known.isPresent()) {
      return new Loaded<>(known.get(), List.of());
    }
    if (isBinary(head)) {
      throw new InputException(
          file + " is neither text nor a workbook. Save the table as CSV or xlsx.");
    }
    if (firstBadLine(file, StandardCharsets.UTF_8).isEmpty()) {
      return new Loaded<>(StandardCharsets.UTF_8, List.of());
    }
    List<byte[]> words = wordsBeyondAscii(file);
    // A code page yields valid UTF-8 in a rare word, by chance; a damaged UTF-8 file does in most.
    if (words.stream().filter(Encodings::isUtf8).count() * 4 >= words.size()) {
      throw undecodable(file, StandardCharsets.UTF_8, options.names());
    }
    return CodePage.choose(file, words, options.names());
  }

  /** The refusal of a file that is not in an encoding, with its first bad line. */
  public static InputException undecodable(Path file, Charset charset, OptionNames names)
      throws IOException {
    return new InputException(
        file
            + ", line "
            + firstBadLine(file, charset).orElse(1)
            + ": a character is not valid "
            + charset.name()
            + ". Type it again and save the file as CSV UTF-8, or name the encoding with "
            + names.of(UserOption.ENCODING)
            + ".");
  }

  private static Optional<Charset> marked(byte[] head) {
    String start = HexFormat.of().formatHex(head);
    // UTF-32LE comes before UTF-16LE, whose mark its own begins with.
    return Stream.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")
        .map(Charset::forName)
        .filter(
            charset ->
                start.startsWith(
                    HexFormat.of().formatHex(Character.toString(0xFEFF).getBytes(charset))))
        .findFirst();
  }

  /** A few NULs or control characters are damage, which is told by its row. */
  private static boolean isBinary(byte[] head) {
    String text = new String(head, StandardCharsets.ISO_8859_1);
    return text.indexOf(0) >= 0
        && text.chars().filter(letter -> letter > 0 && letter < '\t').count() > 1;
  }

  /** Digits and delimiters in UTF-16 have a zero in every other byte. */
  private static Optional<Charset> unmarkedUtf16(byte[] head) {
    int[] zeros = new int[2];
    for (int at = 0; at < head.length; at++) {
      zeros[at % 2] += head[at] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) * 5 <= head.length) {
      return Optional.empty();
    }
    return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
  }

  private static OptionalInt firstBadLine(Path file, Charset charset) throws IOException {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer bytes = ByteBuffer.allocate(BUFFER_BYTES);
    CharBuffer letters = CharBuffer.allocate(2 * BUFFER_BYTES);
    int line = 1;
    try (InputStream in = Files.newInputStream(file)) {
      boolean atEnd = false;
      while (!atEnd) {
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        atEnd = count < 0;
        bytes.position(bytes.position() + Math.max(count, 0)).flip();
        CoderResult result = decoder.decode(bytes, letters.clear(), atEnd);
        for (int at = 0; at < letters.position(); at++) {
          line += letters.get(at) == '\n' ? 1 : 0;
        }
        if (result.isError()) {
          return OptionalInt.of(line);
        }
        bytes.compact();
      }
    }
    return OptionalInt.empty();
  }

  private static List<byte[]> wordsBeyondAscii(Path file) throws IOException {
    Set<String> words = new LinkedHashSet<>();
    StringBuilder word = new StringBuilder();
    boolean beyondAscii = false;
    byte[] buffer = new byte[BUFFER_BYTES];
    try (InputStream in = Files.newInputStream(file)) {
      for (int count = in.read(buffer);
          count > 0 && words.size() < SAMPLE_WORDS;
          count = in.read(buffer)) {
        for (int at = 0; at < count; at++) {
          char letter = (char) (buffer[at] & 0xFF);
          boolean inWord = letter > 0x7F || Character.isLetter(letter);
          if (inWord) {
            word.append(letter);
            beyondAscii |= letter > 0x7F;
          }
          if (!inWord || word.length() == WORD_LENGTH) {
            if (beyondAscii) {
              words.add(word.toString());
            }
            word.setLength(0);
            beyondAscii = false;
          }
        }
      }
    }
    if (beyondAscii) {
      words.add(word.toString());
    }
    return words.stream().map(each -> each.getBytes(StandardCharsets.ISO_8859_1)).toList();
  }

  private static boolean isUtf8(byte[] word) {
    return Arrays.equals(
        word, new String(word, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8));
  }
}
