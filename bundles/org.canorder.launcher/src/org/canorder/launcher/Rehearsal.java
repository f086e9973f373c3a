package org.canorder.launcher;

import java.io.IOException;
import org.osgi.framework.BundleException;

/** Runs the usual commands once, so that the JVM can archive the classes they load. */
public final class Rehearsal {
  private Rehearsal() {}

  /** Takes an empty folder to work in. */
  public static void main(String[] args)
      throws IOException, BundleException, ReflectiveOperationException {
    Runtime.getRuntime().halt(Launcher.run("org.canorder.cli.SampleSession", args));
  }
}
