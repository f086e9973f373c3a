package org.canorder.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;

/**
 * Copies the framework's jar without its signature. The JVM does not archive the classes of a
 * signed jar on its class path, and checks them again at every start.
 */
public final class UnsignedJar {
  private static final Pattern SIGNATURE = Pattern.compile("META-INF/[^/]+\\.(MF|SF|RSA|DSA|EC)");

  private UnsignedJar() {}

  /** Takes the signed jar and the copy to make, which appears whole or not at all. */
  public static void main(String[] args) throws IOException {
    Path copy = Path.of(args[1]);
    Path draft = Files.createTempFile(copy.getParent(), "draft", ".jar");
    try {
      copy(Path.of(args[0]), draft);
      // Another process's copy is kept, as its class archive is tied to that very file.
      if (!Files.exists(copy)) {
        Files.move(draft, copy, StandardCopyOption.ATOMIC_MOVE);
      }
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void copy(Path signed, Path copy) throws IOException {
    try (JarFile jar = new JarFile(signed.toFile(), false)) {
      Manifest manifest = jar.getManifest();
      manifest.getEntries().clear();
      try (OutputStream file = Files.newOutputStream(copy);
          JarOutputStream out = new JarOutputStream(file, manifest)) {
        for (JarEntry entry : Collections.list(jar.entries())) {
          if (!SIGNATURE.matcher(entry.getName()).matches()) {
            out.putNextEntry(new JarEntry(entry.getName()));
            try (InputStream in = jar.getInputStream(entry)) {
              in.transferTo(out);
            }
          }
        }
      }
    }
  }
}
