package org.canorder.cli;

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
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.canorder.core.Group;
import org.canorder.core.InputException;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.result.GroupRun;
import org.canorder.core.result.Run;
import org.canorder.model.RunFiles;
import org.canorder.report.Words;
import org.canorder.tables.PolicyTables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code canorder simulate}. */
@Command(
    name = "simulate",
    header = "Show what given levels cost, and whether they keep the targets.",
    description =
        "The levels come from a saved run, or from a CSV or xlsx table with the columns group, item, must_order, can_order and order_up_to. They are used exactly as given.",
    footer = {
      "  canorder simulate items.csv --policy todays-levels.xlsx --out today.run",
      "  canorder simulate next-year.csv --policy best.run --years 200000 --details"
    })
final class SimulateCommand implements Callable<Integer> {
  private final Console console;

  @Option(
      names = "--policy",
      required = true,
      paramLabel = "RUN_OR_TABLE",
      description = "The levels to simulate. Required.")
  private Path policy;

  @Mixin private RunSession session;
  @Mixin private ModelInput input;

  SimulateCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws InputException, IOException {
    session.checkOutput(List.of(input.file(), policy));
    ModelInput.Problem problem = input.read(console);
    Map<String, Policy> policies =
        isRun(policy)
            ? policiesIn(RunFiles.load(policy).run(), problem.groups())
            : console.accept(PolicyTables.read(policy, input.readOptions(), problem.groups()));
    return session.run(
        console, problem, false, runner -> runner.simulate(problem.groups(), policies));
  }

  /** A run may have been saved under any name, and no table is XML. */
  private static boolean isRun(Path file) throws IOException {
    if (OutputFiles.isNamed(file, RunFiles.EXTENSION)) {
      return true;
    }
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      return false;
    }
    byte[] declaration = "<?xml".getBytes(StandardCharsets.US_ASCII);
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(declaration, in.readNBytes(declaration.length));
    }
  }

  /** Items are matched by name, as the model may have changed since the run. */
  private Map<String, Policy> policiesIn(Run run, List<Group> groups) throws InputException {
    Map<String, Policy> policies = new HashMap<>();
    List<String> faults = new ArrayList<>();
    for (Group group : groups) {
      Map<String, Levels> levels =
          run.solved(group.name()).map(SimulateCommand::levelsByItem).orElse(Map.of());
      List<String> lacking =
          group.items().stream().map(Item::name).filter(name -> !levels.containsKey(name)).toList();
      if (lacking.isEmpty()) {
        policies.put(
            group.name(), Policy.of(group.size(), index -> levels.get(group.item(index).name())));
      } else if (levels.isEmpty()) {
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
    return policies;
  }

  private static Map<String, Levels> levelsByItem(GroupRun.Solved run) {
    return IntStream.range(0, run.group().size())
        .boxed()
        .collect(Collectors.toMap(index -> run.group().item(index).name(), run.policy()::get));
  }
}
