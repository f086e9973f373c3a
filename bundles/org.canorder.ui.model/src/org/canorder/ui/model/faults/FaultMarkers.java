package org.canorder.ui.model.faults;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.validation.Fault;
import org.canorder.model.values.Column;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.EObject;

/** Shows faults in the Problems view, and finds the way back from there. */
public final class FaultMarkers {
  private static final String TYPE = "org.canorder.ui.model.fault";
  private static final String GROUP = "group";
  private static final String ITEM = "item";
  private static final String COLUMN = "column";

  /** The Problems view shows no more than a hundred, and thousands make it slow. */
  private static final int MOST = 99;

  private FaultMarkers() {}

  /** The group that a marker points at, if the model still has it. */
  public static Optional<ModelGroup> group(IMarker marker, Model model) {
    return at(model.getGroups(), marker.getAttribute(GROUP, -1));
  }

  /** The item that a marker points at, if any. */
  public static Optional<ModelItem> item(IMarker marker, ModelGroup group) {
    return at(group.getItems(), marker.getAttribute(ITEM, -1));
  }

  /** The column that a marker points at, if any. */
  public static Optional<Column> column(IMarker marker) {
    return Column.withHeader(marker.getAttribute(COLUMN, ""));
  }

  /** Replaces the markers of a file, errors first. */
  static void replace(IFile file, List<Fault> faults) throws CoreException {
    List<Map<String, Object>> markers = new ArrayList<>();
    faults.stream()
        .sorted(Comparator.comparing(Fault::severity))
        .limit(MOST)
        .forEach(fault -> markers.add(attributes(fault)));
    if (faults.size() > MOST) {
      markers.add(
          Map.of(
              IMarker.SEVERITY,
              IMarker.SEVERITY_INFO,
              IMarker.MESSAGE,
              "Only the first "
                  + MOST
                  + " faults are listed. The editor marks all of them in their cells."));
    }
    file.getWorkspace()
        .run(
            monitor -> {
              if (file.exists()) {
                file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
                for (Map<String, Object> attributes : markers) {
                  file.createMarker(TYPE, attributes);
                }
              }
            },
            file,
            IWorkspace.AVOID_UPDATE,
            null);
  }

  private static Map<String, Object> attributes(Fault fault) {
    Map<String, Object> attributes = new HashMap<>();
    attributes.put(
        IMarker.SEVERITY, fault.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING);
    attributes.put(IMarker.MESSAGE, fault.message());
    attributes.put(IMarker.LOCATION, fault.place());
    fault.column().ifPresent(column -> attributes.put(COLUMN, column.header()));
    EObject subject = fault.subject();
    if (subject instanceof ModelItem item) {
      attributes.put(ITEM, item.getGroup().getItems().indexOf(item));
      subject = item.getGroup();
    }
    if (subject instanceof ModelGroup group) {
      attributes.put(GROUP, group.getModel().getGroups().indexOf(group));
    }
    return attributes;
  }

  private static <T> Optional<T> at(List<T> list, int index) {
    return index >= 0 && index < list.size() ? Optional.of(list.get(index)) : Optional.empty();
  }
}
