package org.canorder.tables;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A choice of rows by one column, as {@code --where} makes it.
 *
 * @param header of the column, or the name of its role
 * @param keeps whether the rows with one of the values stay, or go
 * @param values with commas between them
 */
public record RowFilter(String header, boolean keeps, String values) {
  /** The filter that is written HEADER=V1,V2 or HEADER!=V1,V2, if the text has that form. */
  public static Optional<RowFilter> parse(String text) {
    int sign = text.indexOf('=');
    boolean keeps = sign < 1 || text.charAt(sign - 1) != '!';
    String header = text.substring(0, Math.max(0, keeps ? sign : sign - 1)).strip();
    return header.isEmpty()
        ? Optional.empty()
        : Optional.of(new RowFilter(header, keeps, text.substring(sign + 1).strip()));
  }

  /** The form that {@link #parse} reads. */
  public String written() {
    return header + (keeps ? "=" : "!=") + values;
  }

  /** Each value, and each run of them, since a value may itself hold a comma. */
  public Set<String> accepted() {
    List<String> parts = List.of(values.split(",", -1));
    Set<String> accepted = new HashSet<>();
    for (int from = 0; from < parts.size(); from++) {
      for (int to = from + 1; to <= Math.min(parts.size(), from + 4); to++) {
        accepted.add(Names.caseless(String.join(",", parts.subList(from, to))));
      }
    }
    return accepted;
  }
}
