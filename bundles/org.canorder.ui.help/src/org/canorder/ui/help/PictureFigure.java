package org.canorder.ui.help;

import java.util.Optional;
import org.canorder.ui.Theme;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;

/** A picture no wider than the page. A click shows it at full size. */
final class PictureFigure implements LineFigure {
  private final Control page;
  private final ImageData picture;
  private final String caption;
  private final int width;
  // Smooth scaling is slow, so it is done once, when the picture first comes into view.
  private Optional<Image> scaled = Optional.empty();

  PictureFigure(Control page, ImageData picture, String caption, int room) {
    this.page = page;
    this.picture = picture;
    this.caption = caption;
    width = Math.min(room, picture.width);
  }

  @Override
  public int height() {
    return Math.max(1, picture.height * width / picture.width);
  }

  @Override
  public void paint(GC gc, int left, int top) {
    if (scaled.isEmpty()) {
      scaled = Optional.of(new Image(page.getDisplay(), this::draw, width, height()));
    }
    gc.drawImage(scaled.get(), left, top);
    gc.setForeground(Theme.of(page).line());
    gc.drawRectangle(left, top, width - 1, height() - 1);
  }

  private void draw(GC gc, int across, int down) {
    // A diagram without a ground of its own was drawn for a white one.
    gc.setBackground(page.getDisplay().getSystemColor(SWT.COLOR_WHITE));
    gc.fillRectangle(0, 0, across, down);
    var image = new Image(page.getDisplay(), picture);
    gc.setInterpolation(SWT.HIGH);
    gc.drawImage(image, 0, 0, picture.width, picture.height, 0, 0, across, down);
    image.dispose();
  }

  @Override
  public Optional<Runnable> actionAt(int x, int y) {
    return x >= 0 && x < width && width < picture.width
        ? Optional.of(this::enlarge)
        : Optional.empty();
  }

  private void enlarge() {
    var shell = new Shell(page.getShell(), SWT.SHELL_TRIM);
    shell.setText(caption);
    shell.setLayout(new FillLayout());
    var scroller = new ScrolledComposite(shell, SWT.H_SCROLL | SWT.V_SCROLL);
    var label = new Label(scroller, SWT.NONE);
    var image = new Image(page.getDisplay(), this::draw, picture.width, picture.height);
    label.setImage(image);
    label.pack();
    label.addListener(SWT.Dispose, event -> image.dispose());
    label.addListener(SWT.MouseUp, event -> shell.close());
    scroller.setContent(label);
    shell.pack();
    shell.setBounds(shell.getBounds().intersection(page.getMonitor().getClientArea()));
    shell.open();
  }

  @Override
  public void dispose() {
    scaled.ifPresent(Image::dispose);
  }
}
