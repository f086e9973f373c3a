package org.canorder.ui;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.osgi.framework.FrameworkUtil;

/**
 * The icons, which suit light and dark themes alike. A plugin.xml names one as {@code
 * platform:/plugin/org.canorder.ui/icons/stale-run.svg}.
 */
public enum Icons {
  MODEL,
  RUN,
  STALE_RUN,
  OPTIMIZE,
  COMPARE,
  REPORT,
  SWEEP,
  ROLLING,
  WEEKLY,
  STOP,
  STOP_ALL,
  IMPORT,
  HISTORY,
  EXPORT,
  ADD,
  DELETE,
  COPY,
  CALCULATOR,
  WARNING,
  ZOOM_IN,
  ZOOM_OUT,
  ZOOM_RESET,
  SAVE_PICTURE;

  /** For actions and wizards. */
  public ImageDescriptor descriptor() {
    String file = "icons/" + name().toLowerCase(Locale.ROOT).replace('_', '-') + ".svg";
    return ImageDescriptor.createFromURL(FrameworkUtil.getBundle(Icons.class).getEntry(file));
  }

  /** A shared image, not to be disposed of. */
  public Image image() {
    ImageRegistry registry = JFaceResources.getImageRegistry();
    String key = Icons.class.getName() + "." + name();
    if (registry.getDescriptor(key) == null) {
      registry.put(key, descriptor());
    }
    return registry.get(key);
  }
}
