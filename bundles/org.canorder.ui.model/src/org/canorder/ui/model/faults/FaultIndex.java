package org.canorder.ui.model.faults;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.canorder.model.validation.Fault;
import org.canorder.model.values.Column;
import org.eclipse.emf.ecore.EObject;

/** The faults of a model by the edited object they belong to. */
public final class FaultIndex {
  private final Map<EObject, List<Fault>> bySubject;
  private final long errors;
  private final long warnings;

  /** No faults. */
  public FaultIndex() {
    this(List.of(), Map.of());
  }

  FaultIndex(List<Fault> faults, Map<EObject, EObject> originals) {
    bySubject =
        faults.stream().collect(Collectors.groupingBy(fault -> originals.get(fault.subject())));
    errors = faults.stream().filter(Fault::isError).count();
    warnings = faults.size() - errors;
  }

  /** The faults of a model, group or item itself. */
  public List<Fault> of(EObject subject) {
    return bySubject.getOrDefault(subject, List.of());
  }

  /** The fault of a cell. That of a whole item shows on its name. */
  public Optional<Fault> at(EObject subject, Column column) {
    return of(subject).stream()
        .filter(fault -> fault.column().orElse(Column.ITEM) == column)
        .findFirst();
  }

  /** How many faults block a run. */
  public long errors() {
    return errors;
  }

  /** How many faults do not. */
  public long warnings() {
    return warnings;
  }
}
