package org.canorder.model.xml;

import org.canorder.model.inventory.InventoryPackage;
import org.canorder.model.run.RunPackage;
import org.eclipse.emf.ecore.EClass;

/** The two kinds of XML file, each with its limit in millions of bytes. */
public enum XmlFileKind {
  /** An .inventory file. */
  MODEL("model", InventoryPackage.eNS_URI, 200),
  /** A .run file. */
  RUN("run", RunPackage.eNS_URI, 250);

  /** The format that is written. Runs hold a model, so both kinds share one version. */
  static final int VERSION = 2;

  static final String VERSION_ATTRIBUTE = "formatVersion";

  private final String noun;
  private final String namespace;
  private final int megabytes;

  XmlFileKind(String noun, String namespace, int megabytes) {
    this.noun = noun;
    this.namespace = namespace;
    this.megabytes = megabytes;
  }

  String noun() {
    return noun;
  }

  String namespace() {
    return namespace;
  }

  int mostBytes() {
    return megabytes * 1_000_000;
  }

  String sizeLimit() {
    return "the limit of " + megabytes + " MB for a " + noun;
  }

  EClass rootClass() {
    return this == MODEL ? InventoryPackage.Literals.MODEL : RunPackage.Literals.RUN_RECORD;
  }
}
