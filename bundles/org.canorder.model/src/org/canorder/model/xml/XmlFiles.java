package org.canorder.model.xml;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.canorder.core.input.InputException;
import org.eclipse.emf.ecore.EObject;

/** The one load and save path of models and runs. */
public final class XmlFiles {

  private XmlFiles() {}

  /** The root object of a file. */
  public static EObject load(Path file, XmlFileKind kind) throws InputException {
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
  public static EObject load(InputStream content, String name, XmlFileKind kind)
      throws InputException {
    byte[] bytes;
    try {
      bytes = content.readNBytes(kind.mostBytes() + 1);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
    checkSize(bytes.length, name, kind);
    return new Parsing(name, kind).parse(new EncodedText(bytes));
  }

  /** The file of a root object that the caller has no more use for. */
  public static byte[] toBytes(EObject root, XmlFileKind kind) throws IOException {
    root.eSet(
        root.eClass().getEStructuralFeature(XmlFileKind.VERSION_ATTRIBUTE), XmlFileKind.VERSION);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    FileResource.write(root, out);
    if (out.size() > kind.mostBytes()) {
      throw new IOException(
          "The file was not written, as it would be above "
              + kind.sizeLimit()
              + ". Put fewer groups in one file.");
    }
    return out.toByteArray();
  }

  private static void checkSize(long bytes, String name, XmlFileKind kind) throws InputException {
    if (bytes > kind.mostBytes()) {
      throw new InputException(
          name + ": The file is above " + kind.sizeLimit() + ". Put fewer groups in one file.");
    }
  }

  private static InputException unreadable(String name, IOException cause) {
    return new InputException(name + ": The file cannot be read: " + cause.getMessage(), cause);
  }
}
