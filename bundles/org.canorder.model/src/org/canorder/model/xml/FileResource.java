package org.canorder.model.xml;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.impl.XMLHelperImpl;
import org.eclipse.emf.ecore.xmi.impl.XMLResourceImpl;

/** Writes objects as XML. It is the only place that sets EMF's options. */
final class FileResource extends XMLResourceImpl {
  private static final Map<String, Object> OPTIONS =
      Map.of(
          OPTION_ENCODING, "UTF-8",
          OPTION_LINE_DELIMITER, "\n",
          // An item a line, so that a diff shows which item changed.
          OPTION_LINE_WIDTH, Integer.MAX_VALUE);

  private FileResource() {
    super(URI.createURI("canorder"));
  }

  static void write(EObject root, OutputStream out) throws IOException {
    FileResource resource = new FileResource();
    resource.getContents().add(root);
    resource.save(out, OPTIONS);
  }

  @Override
  protected XMLHelper createXMLHelper() {
    return new XMLHelperImpl(this) {
      @Override
      public String convertToString(EFactory factory, EDataType type, Object value) {
        return value instanceof String text ? TextEscapes.escape(text) : ValueText.of(value);
      }
    };
  }
}
