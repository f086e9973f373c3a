package org.canorder.cli.options;

/** Where a group's demand comes from. */
public enum DemandKind {
  RESAMPLED,
  POISSON
}
