package org.canorder.ui.model.editing;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.canorder.model.inventory.Model;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * The values of a model at one moment. EMF objects are not thread-safe and are slow to copy, so the
 * UI thread takes only this, and jobs build their own model from it.
 */
public final class ModelState {
  private final Model root;

  /** By object, then by feature id: an attribute's value, or a list of children. */
  private final Map<EObject, Object[]> values = new IdentityHashMap<>();

  private ModelState(Model root) {
    this.root = root;
  }

  /** The present state of a model. */
  public static ModelState of(Model model) {
    ModelState state = new ModelState(model);
    state.capture(model);
    return state;
  }

  /** Replaces the children in a list in linear time, which EMF's own bulk methods do not. */
  public static <T> void setChildren(List<T> children, List<? extends T> wanted) {
    children.clear();
    ((InternalEList<T>) children).addAllUnique(wanted);
  }

  /** A new model with these values. Any thread may call it. */
  public Model toModel() {
    return toModel((copy, original) -> {});
  }

  /** The same, telling each new object and the edited object that it stands for. */
  public Model toModel(BiConsumer<EObject, EObject> copied) {
    return (Model) copy(root, copied);
  }

  /** The part of this state that the other lacks. It serves only to {@link #restore}. */
  ModelState without(ModelState other) {
    ModelState part = new ModelState(root);
    values.forEach(
        (object, own) -> {
          if (!Arrays.equals(own, other.values.get(object))) {
            part.values.put(object, own);
          }
        });
    return part;
  }

  boolean isEmpty() {
    return values.isEmpty();
  }

  /** Puts the values back into the objects they were taken from. */
  void restore() {
    values.forEach(
        (object, own) -> {
          for (int id = 0; id < own.length; id++) {
            EStructuralFeature feature = object.eClass().getEStructuralFeature(id);
            if (!isHeld(feature) || Objects.equals(own[id], object.eGet(feature))) {
              continue;
            }
            if (own[id] instanceof List<?> children) {
              setChildren(childrenOf(object, feature), children);
            } else {
              object.eSet(feature, own[id]);
            }
          }
        });
  }

  private void capture(EObject object) {
    EClass type = object.eClass();
    Object[] own = new Object[type.getFeatureCount()];
    for (int id = 0; id < own.length; id++) {
      EStructuralFeature feature = type.getEStructuralFeature(id);
      if (feature.isMany()) {
        List<Object> children = List.copyOf(childrenOf(object, feature));
        children.forEach(child -> capture((EObject) child));
        own[id] = children;
      } else if (isHeld(feature)) {
        own[id] = object.eGet(feature);
      }
    }
    values.put(object, own);
  }

  private EObject copy(EObject original, BiConsumer<EObject, EObject> copied) {
    EObject copy = EcoreUtil.create(original.eClass());
    Object[] own = values.get(original);
    for (int id = 0; id < own.length; id++) {
      EStructuralFeature feature = copy.eClass().getEStructuralFeature(id);
      if (own[id] instanceof List<?> children) {
        setChildren(
            childrenOf(copy, feature),
            children.stream().map(child -> copy((EObject) child, copied)).toList());
      } else if (own[id] != null) {
        copy.eSet(feature, own[id]);
      }
    }
    copied.accept(copy, original);
    return copy;
  }

  /** All but the references to a parent, which follow from the parent's list. */
  private static boolean isHeld(EStructuralFeature feature) {
    return !feature.isTransient();
  }

  @SuppressWarnings("unchecked") // EMF's reflective API is untyped.
  private static List<Object> childrenOf(EObject parent, EStructuralFeature feature) {
    return (List<Object>) parent.eGet(feature);
  }
}
