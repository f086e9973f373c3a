package org.canorder.model;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.canorder.core.input.InputException;
import org.canorder.model.inventory.Model;
import org.canorder.model.xml.XmlFileKind;
import org.canorder.model.xml.XmlFiles;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Loads and saves .inventory files. A model with faults is loaded and saved like any other. */
public final class ModelFiles {
  /** The extension of a model file, without the dot. */
  public static final String EXTENSION = "inventory";

  private ModelFiles() {}

  /** The model in a file. It is in no resource. */
  public static Model load(Path file) throws InputException {
    return (Model) XmlFiles.load(file, XmlFileKind.MODEL);
  }

  /** The model in a stream, which is left open. The name is for messages. */
  public static Model load(InputStream content, String sourceName) throws InputException {
    return (Model) XmlFiles.load(content, sourceName, XmlFileKind.MODEL);
  }

  /** Replaces a file in one step, or leaves it as it was. */
  public static void save(Model model, Path file) throws IOException {
    byte[] content = toBytes(model);
    AtomicFile.write(file, out -> out.write(content));
  }

  /**
   * The content of a model's file. The model is not touched, and stays in its resource.
   *
   * @throws IOException if the file would be too large to open again
   */
  public static byte[] toBytes(Model model) throws IOException {
    return XmlFiles.toBytes(EcoreUtil.copy(model), XmlFileKind.MODEL);
  }
}
