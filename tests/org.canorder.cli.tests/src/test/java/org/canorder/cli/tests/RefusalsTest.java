package org.canorder.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad usage and bad input: exit code 2, and a message that says what to do. */
class RefusalsTest extends ProductTestCase {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          optimise two.csv                                            | Did you mean optimize?
          optimize two.csv --stratgy x                                | Did you mean --strategy?
          optimize two.csv --strategy independant                     | Did you mean independent?
          optimize two.csv --strategy schaack-silver --set iteration=3 | Did you mean iterations?
          optimize two.csv --strategy schaack-silver --set iterations=0 | a whole number from 1
          optimize two.csv --strategy independent --group South       | costs nothing to order
          validate two.csv --group Nroth                              | Did you mean North?
          optimize two.csv --threads 0                                | from 1 to
          optimize two.csv --seed 1.5                                 | not a whole number
          optimize two.csv --out none/a.run                           | no folder
          optimize two.csv --out ./two.csv                            | is an input
          convert two.csv two.pdf                                     | .inventory, .csv or .xlsx
          validate none.csv                                           | none.csv does not exist
          simulate two.csv                                            | --policy
          """)
  void aMistakeIsRefusedWithItsFix(String command, String message) throws IOException {
    String before = Files.readString(folder.resolve(twoGroups()));
    canorder.run(command.split(" ")).refusing(message);
    assertEquals(before, Files.readString(folder.resolve("two.csv")));
  }

  @Test
  void allFaultsOfATableAreListedAtOnce() throws IOException {
    String table = write("bad.csv", COLUMNS + "G,A,NaN,2,10,50,14,0.1,\nG,B,300,3,10,50,14,1,\n");
    canorder
        .run("validate", table)
        .refusing("row 2", "demand", "row 3", "max_stockout_probability");
  }
}
