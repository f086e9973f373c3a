package org.canorder.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.canorder.core.input.InputException;
import org.canorder.model.inventory.InventoryPackage;
import org.canorder.model.run.RunPackage;
import org.canorder.model.xml.XmlFileKind;
import org.canorder.model.xml.XmlFiles;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;

/** The files under {@code format-N} stand for those that users have saved. */
class FrozenFilesTest {
  private static final Path RESOURCES =
      Path.of(
          System.getProperty("canorder.root"), "tests/org.canorder.model.tests/src/test/resources");

  /** Add to these, but change none: users cannot change their files either. */
  private static final Map<String, String> SHA_256 =
      Map.of(
          "format-1/depot.inventory",
          "c37e73ee15f8b8b98365db8bad68c170c5c505137d131738a0e6668079a6fbfe",
          "format-1/depot.run",
          "b711be7e07ddc1bfce1742c3ea68f3ce569be36dd3e72b8111a5811abaf8e79c",
          "format-1/shop.inventory",
          "79538061dd636d948a06f2bd10c3a939162e3cbc861a3f444ddf038f7b6b8a24",
          "format-1/shop.run",
          "b9bae107356ae17c4512db5a0a8a061f47bd02fab8e5f568ba1a7d79582fa04b",
          "format-2/garden.inventory",
          "d3988f09678a6d8101fab729fcfdf896f2d41da38d71745524716e8d94ff484c",
          "format-2/garden.run",
          "c3f30f65f67b3af9affc59e949ac749ceeba084532a44fce4f40358b5b4f27b8",
          "format-2/kiosk.inventory",
          "db3780a4d3a0e87b295d3b0d39add5151c9627f4a3cce0b5c522856647647c79",
          "format-2/ledger.inventory",
          "4fc8a50a2e8f0403c2417f21f10bb142686c5746c920b21ffdbc2ff0d054c8de",
          "format-2/ledger.run",
          "d9761d0755f087f8679e28bd670a0ce7a120523a2da4a3d6f2d4a79894ad2837",
          "format-2/nursery.run",
          "f95a14fa67e63901e549c2d915cd213b348f37a3a4ae2dc933d9f16df1b36123");

  @Test
  void noFileIsChangedOrRemoved() throws IOException, NoSuchAlgorithmException {
    Map<String, String> found = new TreeMap<>();
    for (Path file : files()) {
      found.put(
          file.getParent().getFileName() + "/" + file.getFileName(),
          HexFormat.of()
              .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file))));
    }
    assertEquals(new TreeMap<>(SHA_256), found);
  }

  @Test
  void everyAttributeAndElementIsInSomeFile() throws IOException, InputException {
    Set<String> unused = new TreeSet<>();
    Stream.of(InventoryPackage.eINSTANCE, RunPackage.eINSTANCE)
        .flatMap(types -> types.getEClassifiers().stream())
        .filter(EClass.class::isInstance)
        .flatMap(type -> ((EClass) type).getEStructuralFeatures().stream())
        .filter(feature -> !feature.isTransient())
        .forEach(feature -> unused.add(name(feature)));
    for (Path file : files()) {
      strikeOff(
          XmlFiles.load(
              file, file.toString().endsWith(".run") ? XmlFileKind.RUN : XmlFileKind.MODEL),
          unused);
    }
    assertEquals(Set.of(), unused, "A new part of the format needs a new version, and a file");
  }

  private static void strikeOff(EObject object, Set<String> unused) {
    object.eClass().getEStructuralFeatures().stream()
        .filter(object::eIsSet)
        .forEach(feature -> unused.remove(name(feature)));
    object.eContents().forEach(child -> strikeOff(child, unused));
  }

  private static String name(EStructuralFeature feature) {
    return feature.getEContainingClass().getName() + "." + feature.getName();
  }

  private static List<Path> files() throws IOException {
    try (Stream<Path> files = Files.walk(RESOURCES)) {
      return files
          .filter(file -> file.getParent().getFileName().toString().startsWith("format-"))
          .toList();
    }
  }
}
