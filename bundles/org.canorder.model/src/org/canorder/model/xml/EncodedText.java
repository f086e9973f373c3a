package org.canorder.model.xml;

import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The bytes of an XML file with their encoding. An editor that saves as UTF-16 leaves the
 * declaration saying UTF-8, so what the first bytes show outranks what is declared.
 */
final class EncodedText {
  private static final Pattern DECLARED =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)[\"']");
  private static final int EDGE_BYTES = 512;

  private final byte[] bytes;
  private final Charset charset;
  private final int start;

  EncodedText(byte[] bytes) {
    this.bytes = bytes;
    String first =
        new String(bytes, 0, Math.min(bytes.length, EDGE_BYTES), StandardCharsets.ISO_8859_1);
    charset = detect(first);
    byte[] mark = "\uFEFF".getBytes(charset);
    boolean marked =
        charset.name().startsWith("UTF")
            && first.startsWith(new String(mark, StandardCharsets.ISO_8859_1));
    start = marked ? mark.length : 0;
  }

  Charset charset() {
    return charset;
  }

  /** The text without its byte-order mark. Bytes that are not of the encoding fail the reading. */
  Reader reader() {
    return new InputStreamReader(
        new ByteArrayInputStream(bytes, start, bytes.length - start), charset.newDecoder());
  }

  /** The first few lines. */
  String head() {
    return new String(bytes, start, Math.min(bytes.length - start, EDGE_BYTES), charset).strip();
  }

  /** The last few lines. */
  String tail() {
    // An even offset keeps UTF-16 in step.
    int from = Math.max(start, (bytes.length - EDGE_BYTES) / 2 * 2);
    return new String(bytes, from, bytes.length - from, charset).strip();
  }

  private static Charset detect(String first) {
    if (first.startsWith("\u00FF\u00FE") || first.startsWith("<\0")) {
      return StandardCharsets.UTF_16LE;
    }
    if (first.startsWith("\u00FE\u00FF") || first.startsWith("\0<")) {
      return StandardCharsets.UTF_16BE;
    }
    Matcher declared = DECLARED.matcher(first);
    if (declared.lookingAt() && Charset.isSupported(declared.group(1))) {
      Charset named = Charset.forName(declared.group(1));
      // The declaration was just read as ASCII, which rules out the likes of UTF-16.
      if (named.canEncode() && "<".equals(new String(new byte[] {'<'}, named))) {
        return named;
      }
    }
    return StandardCharsets.UTF_8;
  }
}
