package org.canorder.ui.tests;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.canorder.core.Effort;
import org.canorder.core.Group;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.input.InputException;
import org.canorder.model.EngineGroups;
import org.canorder.model.inventory.Model;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.optimizer.run.RunMonitor;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.optimizer.run.Runner;
import org.canorder.ui.files.WorkspaceFiles;
import org.eclipse.core.resources.IFile;

/**
 * Runs of a made-up shop whose costs are known in closed form. Each group has one item, with 100
 * single demands a year and no lead time. With s = 0, a year costs 10 × 100 / S for orders and 2 ×
 * (S + 1) / 2 for stock: 111 for S = 10, and 71 for S = 20.
 */
final class ShopRuns {
  static final String MODEL = "shop.inventory";

  private ShopRuns() {}

  static String model(int groups) {
    String group =
        """
        <groups name="Supplier %d" orderCost="10">
          <items name="Bolt" demand="100" holdingCost="2" itemOrderCost="0" leadTimeDays="0" fillRate="0.95"/>
        </groups>
        """;
    return "<inventory:Model xmlns:inventory=\"urn:canorder:inventory\" formatVersion=\"1\" name=\"Shop\" currency=\"EUR\">"
        + IntStream.rangeClosed(1, groups)
            .mapToObj(number -> group.replace("%d", Integer.toString(number)))
            .collect(Collectors.joining())
        + "</inventory:Model>";
  }

  /** A run of a model in which every group has the same levels. */
  static StoredRun simulated(IFile modelFile, Levels levels) throws InputException {
    Model model = WorkspaceFiles.loadModel(modelFile);
    List<Group> groups = EngineGroups.of(model, MODEL);
    Map<String, Policy> policies =
        groups.stream()
            .collect(Collectors.toMap(Group::name, group -> new Policy(List.of(levels))));
    var options = new RunOptions(7, 1, Effort.QUICK, OptionalInt.of(3000));
    return new StoredRun(
        model, new Runner(options, RunMonitor.NONE).simulate(groups, policies), "0.1.0", MODEL);
  }
}
