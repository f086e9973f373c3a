package org.canorder.model.runfiles;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.canorder.core.input.InputException;
import org.canorder.model.AtomicFile;
import org.canorder.model.run.RunRecord;
import org.canorder.model.xml.XmlFileKind;
import org.canorder.model.xml.XmlFiles;

/**
 * Loads and saves .run files. A run comes back exactly as it was saved, but for the {@link
 * Abridgement} of a very large one.
 */
public final class RunFiles {
  /** The extension of a run file, without the dot. */
  public static final String EXTENSION = "run";

  private RunFiles() {}

  /** The run in a file. */
  public static StoredRun load(Path file) throws InputException {
    return RunDecoder.decode((RunRecord) XmlFiles.load(file, XmlFileKind.RUN), file.toString());
  }

  /** The run in a stream, which is left open. The name is for messages. */
  public static StoredRun load(InputStream content, String sourceName) throws InputException {
    return RunDecoder.decode(
        (RunRecord) XmlFiles.load(content, sourceName, XmlFileKind.RUN), sourceName);
  }

  /** Replaces a file in one step, or leaves it as it was. Fails as {@link #toBytes} does. */
  public static void save(StoredRun run, Path file) throws IOException, InputException {
    byte[] content = toBytes(run);
    AtomicFile.write(file, out -> out.write(content));
  }

  /**
   * The content of a run's file.
   *
   * @throws InputException if the run's groups are not those of its inputs
   * @throws IOException if the file would be too large to open again
   */
  public static byte[] toBytes(StoredRun run) throws IOException, InputException {
    return XmlFiles.toBytes(RunEncoder.encode(run), XmlFileKind.RUN);
  }
}
