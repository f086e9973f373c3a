package org.canorder.ui.results;

import java.util.List;
import java.util.function.Function;
import org.canorder.ui.parts.Part;
import org.canorder.ui.parts.PartSlot;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;

/**
 * The part of a page on all groups that is about the chosen one.
 *
 * @param choice which it follows
 * @param details the parts for a group's name; called in a job
 */
record GroupDetails(GroupChoice choice, Function<String, List<Part>> details) implements Part {
  @Override
  public void create(FormToolkit toolkit, Composite parent) {
    var slot = new PartSlot(toolkit, parent);
    choice.follow(
        slot.control(), name -> slot.prepare("Preparing " + name, monitor -> details.apply(name)));
  }
}
