package org.canorder.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Outside forecasting methods, built against the product as their authors build them. */
class MethodPluginsTest extends ProductTestCase {
  private static final String WRONG =
      """
      import org.canorder.forecast.*;
      public class Wrong {
        public static class Throws implements ForecastMethod {
          public double[] forecast(Past past, int n) { throw new Error("No licence"); }
        }
        public static class Brief implements ForecastMethod {
          public double[] forecast(Past past, int n) { return new double[1]; }
        }
        public static class Divides implements ForecastMethod {
          public double[] forecast(Past past, int n) {
            double[] rates = new double[n];
            rates[0] = past.rate(0) / past.rate(0);
            return rates;
          }
        }
      }
      """;

  private static final String DECLARATIONS =
      """
      <method id="throws" class="Wrong$Throws"/>
      <method id="brief" class="Wrong$Brief"/>
      <method id="divides" class="Wrong$Divides"/>
      <method id="object" class="java.lang.Object"/>
      <method id="theta" class="org.example.theta.ThetaMethod"/>
      </extension>
      """;

  @Test
  void theExampleJoinsTheForecastAndEachBrokenMethodIsNamedWithItsReason() throws IOException {
    double without = fitGrowingSales("without.inventory").sum("forecast");
    write("Wrong.java", WRONG);
    canorder
        .with("EXAMPLE", Shell.example("theta-method"))
        .runLines("cp -R \"$EXAMPLE\" mine; mv Wrong.java mine/src; \"$0\" plugins build mine")
        .exiting(0)
        .saying("Wrong$Brief will not be offered");
    canorder
        .run("plugins", "install", "mine.jar")
        .exiting(0)
        .saying("Installed org.example.theta 1.0.0, with the forecasting method theta");
    // Its trend is not damped, as the built-in ones are.
    assertTrue(fitGrowingSales("with.inventory").sum("forecast") > without);
    canorder
        .run("optimize", "with.inventory", "--effort=quick", "--format=json")
        .exiting(0)
        .printing("theta org.example.theta 1.0.0 (");

    try (FileSystem jar = FileSystems.newFileSystem(folder.resolve("mine.jar"))) {
      Path file = jar.getPath("plugin.xml");
      Files.writeString(file, Files.readString(file).replace("</extension>", DECLARATIONS));
    }
    canorder
        .run("plugins", "install", "mine.jar")
        .refusing(
            "'throws' failed a trial on 110 weeks of sales: No licence (Error), at Wrong.java:4",
            "asked for 13 rates, and gave 1",
            "8 weeks without sales: it gave the rate NaN",
            "does not implement org.canorder.forecast.ForecastMethod",
            "'theta' has an id that the plug-in org.example.theta already uses");
    Outcome list = canorder.run("plugins", "list", "--format=csv");
    assertEquals(List.of("theta"), list.column("methods"));
    canorder.run("plugins", "remove", "theta").exiting(0).saying("Removed");
  }
}
