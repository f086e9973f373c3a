package org.canorder.model.xml;

import java.nio.CharBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/**
 * Lets through to EMF only what the format has: attributes and contained elements. Left alone, EMF
 * would follow references and schema locations to other documents, drop stray text, and let a
 * repeated element replace the first.
 */
final class FormatGuard extends DefaultHandler2 {
  /** A fault whose message is fit for the user. */
  static final class Refusal extends SAXParseException {
    private static final long serialVersionUID = 1L;

    Refusal(String message, Locator locator) {
      super(message, locator);
    }
  }

  private record Element(String name, EClass type, Set<EStructuralFeature> present) {}

  private final FileKind kind;
  private final ContentHandler builder;
  private final Deque<Element> open = new ArrayDeque<>();
  private Locator locator;
  private boolean rootSeen;

  FormatGuard(FileKind kind, ContentHandler builder) {
    this.kind = kind;
    this.builder = builder;
  }

  /** Whether a file that failed to parse, and ends in this text, lacks its end. */
  boolean isCutOff(String tail) {
    if (!rootSeen) {
      return !tail.endsWith(">") || tail.endsWith("?>");
    }
    return !open.isEmpty() && !tail.contains("</" + open.getLast().name() + ">");
  }

  @Override
  public void setDocumentLocator(Locator documentLocator) {
    locator = documentLocator;
    builder.setDocumentLocator(documentLocator);
  }

  @Override
  public void startDocument() throws SAXException {
    builder.startDocument();
  }

  @Override
  public void endDocument() throws SAXException {
    builder.endDocument();
  }

  @Override
  public void startDTD(String name, String publicId, String systemId) throws SAXException {
    throw refusal(
        "The file has a DOCTYPE, which Canorder never writes or reads. If it is a Canorder "
            + kind.noun()
            + ", remove the DOCTYPE.");
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes)
      throws SAXException {
    EClass type = rootSeen ? childType(name) : rootType(name, attributes);
    rootSeen = true;
    Element element = new Element(name, type, new HashSet<>());
    for (int index = 0; index < attributes.getLength(); index++) {
      String attribute = attributes.getQName(index);
      if (type.getEStructuralFeature(attribute) instanceof EAttribute known) {
        element.present().add(known);
      } else if (!open.isEmpty() || !"xmlns".equals(attribute) && !attribute.startsWith("xmlns:")) {
        throw refusal(
            "<"
                + name
                + "> has an unknown attribute '"
                + attribute
                + "'. Correct its spelling, or remove it.");
      }
    }
    open.push(element);
    builder.startElement(uri, localName, name, attributes);
  }

  @Override
  public void endElement(String uri, String localName, String name) throws SAXException {
    Element element = open.pop();
    for (EStructuralFeature feature : element.type().getEAllStructuralFeatures()) {
      if (feature.isRequired() && !element.present().contains(feature)) {
        throw refusal(
            "<" + name + "> lacks '" + feature.getName() + "'. Restore the file from a copy.");
      }
    }
    builder.endElement(uri, localName, name);
  }

  @Override
  public void characters(char[] text, int start, int length) throws SAXException {
    if (!CharBuffer.wrap(text, start, length).toString().isBlank()) {
      throw refusal(
          "There is stray text in <"
              + open.getFirst().name()
              + ">. Remove it; values belong in attributes.");
    }
  }

  private EClass rootType(String name, Attributes attributes) throws Refusal {
    int colon = name.indexOf(':');
    String namespace =
        attributes.getValue(colon < 0 ? "xmlns" : "xmlns:" + name.substring(0, colon));
    for (FileKind other : FileKind.values()) {
      if (other != kind && other.namespace().equals(namespace)) {
        throw refusal(
            "This is a "
                + other.noun()
                + ", but a "
                + kind.noun()
                + " is needed here. Name a "
                + kind.noun()
                + " file.");
      }
    }
    if (kind.namespace().equals(namespace)) {
      checkVersion(attributes.getValue(FileKind.VERSION_ATTRIBUTE));
      if (kind.rootClass().getName().equals(name.substring(colon + 1))) {
        return kind.rootClass();
      }
    }
    throw refusal(
        "This is XML, but not a Canorder "
            + kind.noun()
            + ". Check that it is the file you meant.");
  }

  private void checkVersion(String version) throws Refusal {
    if (version == null || !version.matches("[1-9]\\d{0,8}")) {
      throw refusal(
          "The format version is missing or damaged. This Canorder writes "
              + FileKind.VERSION_ATTRIBUTE
              + "=\""
              + FileKind.VERSION
              + "\".");
    }
    if (Integer.parseInt(version) > FileKind.VERSION) {
      throw refusal(
          "The file is in format "
              + version
              + ", from a newer Canorder; this one reads up to format "
              + FileKind.VERSION
              + ". Update Canorder to open it.");
    }
  }

  private EClass childType(String name) throws Refusal {
    Element parent = open.getFirst();
    if (!(parent.type().getEStructuralFeature(name) instanceof EReference child)
        || !child.isContainment()) {
      throw refusal(
          "<"
              + parent.name()
              + "> has an unknown element <"
              + name
              + ">. Correct its spelling, or remove it.");
    }
    if (!parent.present().add(child) && !child.isMany()) {
      throw refusal("<" + parent.name() + "> has a second <" + name + ">. Remove one.");
    }
    return child.getEReferenceType();
  }

  private Refusal refusal(String message) {
    return new Refusal(message, locator);
  }
}
