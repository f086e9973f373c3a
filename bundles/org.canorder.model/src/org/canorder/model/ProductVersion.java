package org.canorder.model;

import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** Which Canorder this is. All its bundles have the same version. */
public final class ProductVersion {
  private ProductVersion() {}

  /** Such as 1.2.0, without the build's qualifier. It needs the running product. */
  public static String current() {
    Version version = FrameworkUtil.getBundle(ProductVersion.class).getVersion();
    return new Version(version.getMajor(), version.getMinor(), version.getMicro()).toString();
  }
}
