package org.canorder.launcher;

/** Runs the usual commands once, so that the JVM can archive the classes they load. */
public final class Rehearsal {
  private Rehearsal() {}

  /** Takes an empty folder to work in. */
  public static void main(String[] args) {
    Launcher.runAndExit("org.canorder.cli.SampleSession", args);
  }
}
