package org.canorder.ui.compare;

import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;

/** Brings back a comparison that was open when the workbench was closed. */
public final class ComparisonInputFactory implements IElementFactory {
  @Override
  public IAdaptable createElement(IMemento memento) {
    return ComparisonInput.from(memento);
  }
}
