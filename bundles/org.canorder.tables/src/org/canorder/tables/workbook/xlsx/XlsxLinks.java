package org.canorder.tables.workbook.xlsx;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.canorder.core.input.InputException;
import org.canorder.tables.workbook.XmlCursor;

/** The relationships by which one part of an xlsx workbook names others, which may be anywhere. */
final class XlsxLinks {
  private final WorkbookArchive archive;
  private final String folder;
  private final Map<String, String> partsById = new HashMap<>();
  private final Map<String, String> partsByType = new HashMap<>();

  /** The links of a part, or with an empty name those of the archive itself. */
  XlsxLinks(WorkbookArchive archive, String part)
      throws IOException, XMLStreamException, InputException {
    this.archive = archive;
    folder = part.substring(0, part.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    if (archive.has(list)) {
      XmlCursor xml = archive.held(list);
      while (xml.next()) {
        String target = resolved(xml.attribute("Target"));
        String type = xml.attribute("Type");
        partsById.put(xml.attribute("Id"), target);
        partsByType.put(type.substring(type.lastIndexOf('/') + 1), target);
      }
    }
  }

  /** Empty for a sheet without a part, such as a module of an old macro. */
  Optional<String> withId(String id) throws IOException {
    if (!id.isEmpty() && !partsById.containsKey(id)) {
      throw new IOException("No part has the id " + id);
    }
    return id.isEmpty() ? Optional.empty() : Optional.of(partsById.get(id));
  }

  /** The part whose type ends in this word, or else the one of the usual name. */
  Optional<String> ofType(String type, String usualName) {
    return Optional.ofNullable(partsByType.get(type))
        .filter(archive::has)
        .or(() -> Optional.of(folder + usualName).filter(archive::has));
  }

  private String resolved(String target) {
    String path = target.replace('\\', '/');
    Deque<String> names = new ArrayDeque<>();
    for (String name : (path.startsWith("/") ? path : folder + path).split("/")) {
      if ("..".equals(name)) {
        names.pollLast();
      } else if (!name.isEmpty() && !".".equals(name)) {
        names.add(name);
      }
    }
    return String.join("/", names);
  }
}
