package org.canorder.model.xml;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.canorder.core.InputException;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.xml.sax.ContentHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;

/** Parses one file, and puts whatever goes wrong in plain words. */
final class Parsing {
  private static final int MOST_FAULTS = 50;
  private static final int LONGEST_QUOTE = 60;

  private final String name;
  private final FileKind kind;

  Parsing(String name, FileKind kind) {
    this.name = name;
    this.kind = kind;
  }

  /** Feeds a text to EMF's builder, which fills the resource. */
  void parse(EncodedText text, ContentHandler builder, Resource resource) throws InputException {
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
    FormatGuard guard = new FormatGuard(kind, builder);
    try (Reader reader = text.reader()) {
      parserFor(guard).parse(new InputSource(reader));
    } catch (FormatGuard.Refusal e) {
      throw new InputException(at(e.getLineNumber()) + e.getMessage(), e);
    } catch (SAXException | IOException e) {
      throw new InputException(explain(e, text, guard), e);
    }
    refuseBadValues(resource.getErrors());
  }

  private static XMLReader parserFor(FormatGuard guard) throws SAXException {
    try {
      // The JDK's own parser: no search of the class path, and the same behaviour everywhere.
      XMLReader parser = SAXParserFactory.newDefaultInstance().newSAXParser().getXMLReader();
      parser.setProperty("http://xml.org/sax/properties/lexical-handler", guard);
      parser.setContentHandler(guard);
      parser.setErrorHandler(guard);
      return parser;
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("The JDK has no XML parser", e);
    }
  }

  private String explain(Exception failure, EncodedText text, FormatGuard guard) {
    if (guard.isCutOff(text.tail())) {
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

  private void refuseBadValues(List<Resource.Diagnostic> errors) throws InputException {
    if (errors.isEmpty()) {
      return;
    }
    List<String> faults =
        new ArrayList<>(errors.stream().limit(MOST_FAULTS).map(this::describe).toList());
    if (errors.size() > MOST_FAULTS) {
      faults.add(name + ": There are " + (errors.size() - MOST_FAULTS) + " more such faults.");
    }
    throw new InputException(faults);
  }

  private String describe(Resource.Diagnostic error) {
    if (!(error instanceof IllegalValueException bad)) {
      return at(error.getLine()) + error.getMessage();
    }
    String value = String.valueOf(bad.getValue());
    String quote = value.length() > LONGEST_QUOTE ? value.substring(0, LONGEST_QUOTE) + "…" : value;
    return at(bad.getLine())
        + bad.getFeature().getName()
        + " cannot be '"
        + quote
        + "'. "
        + bad.getCause().getMessage();
  }

  private String at(int line) {
    return name + ", line " + line + ": ";
  }
}
