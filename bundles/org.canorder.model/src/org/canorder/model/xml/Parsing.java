package org.canorder.model.xml;

import java.io.IOException;
import java.io.Reader;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.canorder.core.input.InputException;
import org.eclipse.emf.ecore.EObject;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;

/** Parses one file, and puts whatever goes wrong in plain words. */
final class Parsing {

  private final String name;
  private final XmlFileKind kind;

  Parsing(String name, XmlFileKind kind) {
    this.name = name;
    this.kind = kind;
  }

  /** The root object of a text. */
  EObject parse(EncodedText text) throws InputException {
    if (text.head().isEmpty() && text.tail().isEmpty()) {
      throw new InputException(name + ": The file is empty. Restore it from a copy.");
    }
    if (!text.head().startsWith("<")) {
      throw new InputException(
          name
              + ": This is not a Canorder "
              + kind.noun()
              + ", as it is not XML. Check the file's name and extension.");
    }
    ObjectReader objects = new ObjectReader(kind);
    try (Reader reader = text.reader()) {
      parserFor(objects).parse(new InputSource(reader));
    } catch (ObjectReader.Refusal e) {
      throw new InputException(describe(e), e);
    } catch (SAXException | IOException e) {
      throw new InputException(explain(e, text, objects), e);
    }
    if (!objects.badValues().isEmpty()) {
      throw new InputException(objects.badValues().stream().map(this::describe).toList());
    }
    return objects.root();
  }

  private static XMLReader parserFor(ObjectReader objects) throws SAXException {
    try {
      // The JDK's own parser: no search of the class path, and the same behaviour everywhere.
      XMLReader parser = SAXParserFactory.newDefaultInstance().newSAXParser().getXMLReader();
      parser.setProperty("http://xml.org/sax/properties/lexical-handler", objects);
      parser.setContentHandler(objects);
      parser.setErrorHandler(objects);
      return parser;
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("The JDK has no XML parser", e);
    }
  }

  private String explain(Exception failure, EncodedText text, ObjectReader objects) {
    if (objects.isCutOff(text.tail())) {
      return name
          + ": The file is cut off before its end. Copy it again, or restore it from a copy.";
    }
    if (failure instanceof SAXParseException syntax) {
      // The parser's own message would be in the default locale.
      return at(syntax.getLineNumber())
          + "The XML is broken near column "
          + syntax.getColumnNumber()
          + ". Look for a missing quote or bracket, a bare & or a merge conflict, or restore the file from a copy.";
    }
    return name
        + ": The file is not valid "
        + text.charset().name()
        + " text. Save it again with the encoding UTF-8.";
  }

  private String describe(ObjectReader.Refusal refusal) {
    return at(refusal.getLineNumber()) + refusal.getMessage();
  }

  private String at(int line) {
    return name + ", line " + line + ": ";
  }
}
