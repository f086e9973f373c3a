package org.canorder.tables.vocabulary;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.canorder.tables.Names;

/** Compares the units that quantities are counted in. */
public final class Units {
  private Units() {}

  /** One spelling of each unit if there are several, which cannot be added up; otherwise none. */
  public static List<String> unlike(Collection<String> written) {
    Map<String, String> spellings = new LinkedHashMap<>();
    written.stream()
        .filter(unit -> !unit.isEmpty())
        .forEach(unit -> spellings.putIfAbsent(key(unit), unit));
    return spellings.size() > 1 ? List.copyOf(spellings.values()) : List.of();
  }

  private static String key(String unit) {
    return Vocabulary.Words.PIECE.has(unit) ? "" : Names.key(unit).replaceFirst("(?<=..)s$", "");
  }
}
