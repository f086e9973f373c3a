package org.canorder.plugins;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads a plugin.xml before the extension registry does, which passes over a bad one in silence.
 */
final class PluginXml extends DefaultHandler {
  private static final int MOST_BYTES = 1 << 20;

  private final List<Declared> declared = new ArrayList<>();
  private String extended = "";

  private PluginXml() {}

  /** A strategy or method as the file declares it. What is not given is empty. */
  record Declared(Addition addition, String className) {}

  /** What the file declares; at least one. */
  static List<Declared> read(InputStream content) throws IOException, UnusableException {
    byte[] bytes = content.readNBytes(MOST_BYTES + 1);
    if (bytes.length > MOST_BYTES) {
      throw new UnusableException("its plugin.xml is larger than the limit of 1 MB");
    }
    PluginXml reader = new PluginXml();
    try {
      SAXParserFactory parsers = SAXParserFactory.newDefaultInstance();
      parsers.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      parsers.newSAXParser().parse(new ByteArrayInputStream(bytes), reader);
    } catch (SAXParseException e) {
      throw new UnusableException(
          "its plugin.xml is wrong at line "
              + e.getLineNumber()
              + ": "
              + e.getMessage().replaceFirst("\\.$", ""),
          e);
    } catch (SAXException | ParserConfigurationException e) {
      throw new IOException(e.getMessage(), e);
    }
    if (reader.declared.isEmpty()) {
      throw new UnusableException(
          "its plugin.xml declares no strategy for the point "
              + Point.STRATEGIES.id()
              + ", and no method for "
              + Point.METHODS.id());
    }
    return List.copyOf(reader.declared);
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes) {
    if ("extension".equals(name)) {
      extended = value(attributes, "point");
    }
    for (Point point : Point.values()) {
      if (point.id().equals(extended) && point.element().equals(name)) {
        declared.add(
            new Declared(new Addition(point, value(attributes, "id")), value(attributes, "class")));
      }
    }
  }

  private static String value(Attributes attributes, String name) {
    return Objects.requireNonNullElse(attributes.getValue(name), "").strip();
  }
}
