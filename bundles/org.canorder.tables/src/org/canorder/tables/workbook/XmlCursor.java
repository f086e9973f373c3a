package org.canorder.tables.workbook;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.InputStream;
import java.io.Reader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Walks forward through XML by local names, so that neither a prefix nor the namespaces of strict
 * OOXML matter. The parser reports some damage as unchecked faults.
 */
public final class XmlCursor {
  private final XMLStreamReader xml;
  private int depth;

  public XmlCursor(InputStream content) throws XMLStreamException {
    xml = parsers().createXMLStreamReader(content);
  }

  public XmlCursor(Reader content) throws XMLStreamException {
    xml = parsers().createXMLStreamReader(content);
  }

  /** The number of elements that are open, the current one included. */
  public int depth() {
    return depth;
  }

  /** Moves to the start of the next element, if the document has one. */
  public boolean next() throws XMLStreamException {
    return nextWithin(0);
  }

  /** Moves to the start of the next element within the open one of this depth, or to its end. */
  public boolean nextWithin(int outer) throws XMLStreamException {
    while (depth >= outer && xml.hasNext()) {
      if (step() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  /** The local name of the present element. */
  public String name() {
    return xml.getLocalName();
  }

  /** Whether the present element has this local name. */
  public boolean is(String name) {
    return name.equals(name());
  }

  /** Empty if the current element lacks it. */
  public String attribute(String name) {
    for (int at = 0; at < xml.getAttributeCount(); at++) {
      if (name.equals(xml.getAttributeLocalName(at))) {
        return xml.getAttributeValue(at);
      }
    }
    return "";
  }

  /** An attribute as a whole number. */
  public int whole(String attribute, int ifAbsent) {
    String value = attribute(attribute).strip();
    return value.isEmpty() ? ifAbsent : Integer.parseInt(value);
  }

  /** All the text within the current element, to whose end this moves. */
  public String text() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    int outer = depth;
    while (depth >= outer) {
      int event = step();
      if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
      }
    }
    return text.toString();
  }

  /** Moves to the end of the current element. */
  public void skip() throws XMLStreamException {
    int outer = depth;
    while (depth >= outer) {
      step();
    }
  }

  /** Whether an attribute's value is one of XML's ways to say true. */
  public static boolean isTrue(String value) {
    return "1".equals(value.strip()) || "true".equalsIgnoreCase(value.strip());
  }

  private int step() throws XMLStreamException {
    int event = xml.next();
    if (event == XMLStreamConstants.START_ELEMENT) {
      depth++;
    } else if (event == XMLStreamConstants.END_ELEMENT) {
      depth--;
    }
    return event;
  }

  private static XMLInputFactory parsers() {
    XMLInputFactory parsers = new InputFactoryImpl();
    parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    parsers.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    return parsers;
  }
}
