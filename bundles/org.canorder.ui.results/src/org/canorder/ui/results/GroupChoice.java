package org.canorder.ui.results;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;

/**
 * The group that is chosen for all pages of a run, for parts that follow it on a page that stays.
 */
final class GroupChoice {
  private final ListenerList<Consumer<String>> followers = new ListenerList<>();
  private final Supplier<String> chosen;
  private final Consumer<String> chooser;

  GroupChoice(Supplier<String> chosen, Consumer<String> chooser) {
    this.chosen = chosen;
    this.chooser = chooser;
  }

  void choose(String group) {
    chooser.accept(group);
  }

  /** Tells a follower the group's name, now and at each choice, for as long as a control lasts. */
  void follow(Control owner, Consumer<String> follower) {
    followers.add(follower);
    owner.addListener(SWT.Dispose, event -> followers.remove(follower));
    follower.accept(chosen.get());
  }

  void announce() {
    followers.forEach(follower -> follower.accept(chosen.get()));
  }
}
