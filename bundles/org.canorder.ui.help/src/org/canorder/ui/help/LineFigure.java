package org.canorder.ui.help;

import java.util.Optional;
import org.eclipse.swt.graphics.GC;

/** What is painted in place of a line that a text widget cannot show by itself. */
interface LineFigure {
  int height();

  void paint(GC gc, int left, int top);

  /** What a click does at a point, measured from the top left corner. */
  Optional<Runnable> actionAt(int x, int y);

  void dispose();
}
