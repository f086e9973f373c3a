package org.canorder.model.xml;

import java.nio.CharBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/**
 * Builds EMF objects from what the format has: attributes and contained elements. EMF's own reader
 * would follow references and schema locations to other documents, drop stray text, let a repeated
 * element replace the first, and slow down the start of every command.
 */
final class ObjectReader extends DefaultHandler2 {
  /** A fault whose message is fit for the user. */
  static final class Refusal extends SAXParseException {
    private static final long serialVersionUID = 1L;

    Refusal(String message, Locator locator) {
      super(message, locator);
    }
  }

  private record Element(String name, EObject object, Set<EStructuralFeature> present) {}

  private static final int MOST_BAD_VALUES = 50;
  private static final int LONGEST_QUOTE = 60;

  private final XmlFileKind kind;
  private final Deque<Element> open = new ArrayDeque<>();
  private final List<Refusal> badValues = new ArrayList<>();
  private Locator locator;
  private EObject root;

  ObjectReader(XmlFileKind kind) {
    this.kind = kind;
  }

  /** The object that was read. */
  EObject root() {
    return root;
  }

  /** The first values that could not be read. They do not stop the reading, so many are listed. */
  List<Refusal> badValues() {
    return List.copyOf(badValues);
  }

  /** Whether a file that failed to parse, and ends in this text, lacks its end. */
  boolean isCutOff(String tail) {
    if (root == null) {
      return !tail.endsWith(">") || tail.endsWith("?>");
    }
    return !open.isEmpty() && !tail.contains("</" + open.getLast().name() + ">");
  }

  @Override
  public void setDocumentLocator(Locator documentLocator) {
    locator = documentLocator;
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
    EObject object;
    if (root == null) {
      root = EcoreUtil.create(rootType(name, attributes));
      object = root;
    } else {
      object = addChild(name);
    }
    Element element = new Element(name, object, new HashSet<>());
    for (int index = 0; index < attributes.getLength(); index++) {
      String attribute = attributes.getQName(index);
      if (object.eClass().getEStructuralFeature(attribute) instanceof EAttribute known) {
        element.present().add(known);
        setValue(object, known, attributes.getValue(index));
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
  }

  @Override
  public void endElement(String uri, String localName, String name) throws SAXException {
    Element element = open.pop();
    for (EStructuralFeature feature : element.object().eClass().getEAllStructuralFeatures()) {
      if (feature.isRequired() && !element.present().contains(feature)) {
        throw refusal(
            "<" + name + "> lacks '" + feature.getName() + "'. Restore the file from a copy.");
      }
    }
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
    for (XmlFileKind other : XmlFileKind.values()) {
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
      checkVersion(attributes.getValue(XmlFileKind.VERSION_ATTRIBUTE));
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
              + XmlFileKind.VERSION_ATTRIBUTE
              + "=\""
              + XmlFileKind.VERSION
              + "\".");
    }
    if (Integer.parseInt(version) > XmlFileKind.VERSION) {
      throw refusal(
          "The file is in format "
              + version
              + ", from a newer Canorder; this one reads up to format "
              + XmlFileKind.VERSION
              + ". Update Canorder to open it.");
    }
  }

  private EObject addChild(String name) throws Refusal {
    Element parent = open.getFirst();
    if (!(parent.object().eClass().getEStructuralFeature(name) instanceof EReference child)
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
    EObject object = EcoreUtil.create(child.getEReferenceType());
    if (child.isMany()) {
      @SuppressWarnings("unchecked") // A reference holds objects.
      InternalEList<EObject> siblings = (InternalEList<EObject>) parent.object().eGet(child);
      // A plain add would search the list first.
      siblings.addUnique(object);
    } else {
      parent.object().eSet(child, object);
    }
    return object;
  }

  private void setValue(EObject object, EAttribute attribute, String text) {
    Class<?> type = attribute.getEAttributeType().getInstanceClass();
    try {
      object.eSet(
          attribute,
          type == String.class ? TextEscapes.unescape(text) : ValueText.parse(type, text.strip()));
    } catch (IllegalArgumentException e) {
      if (badValues.size() < MOST_BAD_VALUES) {
        String quote =
            text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
        badValues.add(
            refusal(attribute.getName() + " cannot be '" + quote + "'. " + e.getMessage()));
      }
    }
  }

  private Refusal refusal(String message) {
    return new Refusal(message, locator);
  }
}
