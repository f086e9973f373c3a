package org.canorder.launcher;

import java.util.Set;
import java.util.TreeSet;
import org.objectweb.asm.ClassReader;

/** Reads which classes a class file names. */
final class ClassReferences {
  private static final int CLASS_CONSTANT = 7;

  private ClassReferences() {}

  /**
   * The names, with slashes, of the classes that it extends, makes, calls, casts to or catches. One
   * that stands only in a signature or an annotation is not loaded for that.
   */
  static Set<String> of(byte[] classFile) {
    ClassReader reader = new ClassReader(classFile);
    char[] buffer = new char[reader.getMaxStringLength()];
    Set<String> names = new TreeSet<>();
    for (int item = 1; item < reader.getItemCount(); item++) {
      int offset = reader.getItem(item);
      if (offset > 0 && reader.readByte(offset - 1) == CLASS_CONSTANT) {
        String name = reader.readUTF8(offset, buffer);
        if (!name.startsWith("[")) {
          names.add(name);
        } else if (name.endsWith(";")) {
          names.add(name.substring(name.indexOf('L') + 1, name.length() - 1));
        }
      }
    }
    return names;
  }
}
