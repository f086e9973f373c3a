package org.canorder.cli.options;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.canorder.analysis.TableFile;
import org.canorder.cli.output.Console;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Plan;
import org.canorder.core.Policy;
import org.canorder.core.input.InputException;
import org.canorder.core.run.CheckedItem;
import org.canorder.core.run.Run;
import org.canorder.model.runfiles.RunFiles;
import org.canorder.report.Words;
import org.canorder.tables.TableKind;
import org.canorder.tables.policy.PolicyTables;

/** Reads the levels that {@code --policy} names. */
public final class PolicyFiles {
  private PolicyFiles() {}

  /** The file as one of a command's tables, unless it is a run. */
  public static Map<TableKind, Path> asTable(Path policy) throws IOException {
    return isRun(policy) ? Map.of() : Map.of(TableKind.POLICY, policy);
  }

  /** The levels of each group, from a run or a policy table. */
  public static Map<String, Plan> read(Path policy, ModelInput.LoadedModel loaded, Console console)
      throws InputException, IOException {
    if (isRun(policy)) {
      return plansIn(policy, loaded.groups());
    }
    TableFile table =
        loaded.tables().recalled(TableKind.POLICY, Optional.of(loaded.model()), console);
    Map<String, Plan> plans =
        console.accept(PolicyTables.readPlans(policy, table.options(), loaded.groups()));
    loaded.tables().remember(TableKind.POLICY, table, loaded.modelFile(), console);
    return plans;
  }

  /** A run may have been saved under any name, and is XML as only some .xls tables are. */
  private static boolean isRun(Path file) throws IOException {
    if (OutputFiles.isNamed(file, RunFiles.EXTENSION)) {
      return true;
    }
    if (OutputFiles.isNamed(file, "xls") || !Files.isRegularFile(file) || !Files.isReadable(file)) {
      return false;
    }
    byte[] declaration = "<?xml".getBytes(StandardCharsets.US_ASCII);
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(declaration, in.readNBytes(declaration.length));
    }
  }

  /** Items are matched by name, as the model may have changed since the run. */
  private static Map<String, Plan> plansIn(Path policy, List<Group> groups) throws InputException {
    Run run = RunFiles.load(policy).run();
    Map<String, Plan> plans = new HashMap<>();
    List<String> faults = new ArrayList<>();
    for (Group group : groups) {
      Map<String, CheckedItem> items = CheckedItem.byName(run, group.name());
      List<String> lacking =
          group.items().stream().map(Item::name).filter(name -> !items.containsKey(name)).toList();
      if (lacking.isEmpty()) {
        plans.put(group.name(), planFor(group, items));
      } else if (items.isEmpty()) {
        faults.add(
            policy
                + " has no levels for the group "
                + group.name()
                + ". Optimise it first, or choose others with --group.");
      } else {
        faults.add(
            policy
                + " has no levels for "
                + Words.list(lacking, 10)
                + " of the group "
                + group.name()
                + ". Optimise the group again, with --from "
                + policy
                + ".");
      }
    }
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
    return plans;
  }

  private static Plan planFor(Group group, Map<String, CheckedItem> items) {
    List<CheckedItem> inOrder = group.items().stream().map(item -> items.get(item.name())).toList();
    return inOrder
        .get(0)
        .run()
        .plan()
        .withPolicies(
            policy ->
                Policy.of(group.size(), item -> policy.get(inOrder.get(item).index()))
                    .withReviewInterval(policy.reviewInterval()));
  }
}
