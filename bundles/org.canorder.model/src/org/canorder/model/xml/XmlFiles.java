package org.canorder.model.xml;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import org.canorder.core.InputException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMLHandler;
import org.eclipse.emf.ecore.xmi.impl.XMLResourceImpl;

/** The one load and save path, and the only place that sets EMF's options. */
public final class XmlFiles {
  private static final Map<String, Object> SAVE_OPTIONS =
      Map.of(
          XMLResource.OPTION_ENCODING, "UTF-8",
          XMLResource.OPTION_LINE_DELIMITER, "\n",
          // An item a line, so that a diff shows which item changed.
          XMLResource.OPTION_LINE_WIDTH, Integer.MAX_VALUE);

  private XmlFiles() {}

  /** The root object of a file. */
  public static EObject load(Path file, FileKind kind) throws InputException {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw new InputException(name + ": This is a folder. Name a " + kind.noun() + " file.");
    }
    try (InputStream content = Files.newInputStream(file)) {
      checkSize(Files.size(file), name, kind);
      return load(content, name, kind);
    } catch (NoSuchFileException e) {
      throw new InputException(name + ": There is no such file. Check the name and the folder.", e);
    } catch (AccessDeniedException e) {
      throw new InputException(name + ": You may not read this file. Check its permissions.", e);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /** The root object of a stream, in no resource. */
  public static EObject load(InputStream content, String name, FileKind kind)
      throws InputException {
    byte[] bytes;
    try {
      bytes = content.readNBytes(kind.mostBytes() + 1);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
    checkSize(bytes.length, name, kind);
    XMLResource resource = new FileResource();
    SAXXMLHandler builder = new SAXXMLHandler(resource, new ValueHelper(resource), Map.of());
    new Parsing(name, kind).parse(new EncodedText(bytes), builder, resource);
    return resource.getContents().remove(0);
  }

  /** The file of a root object that the caller has no more use for. */
  public static byte[] toBytes(EObject root, FileKind kind) throws IOException {
    root.eSet(root.eClass().getEStructuralFeature(FileKind.VERSION_ATTRIBUTE), FileKind.VERSION);
    XMLResource resource = new FileResource();
    resource.getContents().add(root);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    resource.save(out, SAVE_OPTIONS);
    if (out.size() > kind.mostBytes()) {
      throw new IOException(
          "The file was not written, as it would be above "
              + kind.sizeLimit()
              + ". Put fewer groups in one file.");
    }
    return out.toByteArray();
  }

  private static void checkSize(long bytes, String name, FileKind kind) throws InputException {
    if (bytes > kind.mostBytes()) {
      throw new InputException(
          name + ": The file is above " + kind.sizeLimit() + ". Put fewer groups in one file.");
    }
  }

  private static InputException unreadable(String name, IOException cause) {
    return new InputException(name + ": The file cannot be read: " + cause.getMessage(), cause);
  }

  private static final class FileResource extends XMLResourceImpl {
    FileResource() {
      super(URI.createURI("canorder"));
    }

    @Override
    protected XMLHelper createXMLHelper() {
      return new ValueHelper(this);
    }
  }
}
