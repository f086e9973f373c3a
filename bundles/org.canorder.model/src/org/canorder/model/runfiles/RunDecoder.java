package org.canorder.model.runfiles;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.canorder.core.Group;
import org.canorder.core.input.InputException;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Method;
import org.canorder.core.run.Run;
import org.canorder.model.inventory.Model;
import org.canorder.model.run.GroupRecord;
import org.canorder.model.run.RunRecord;
import org.canorder.model.run.SettingRecord;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Turns an EMF record, which has all its required parts, back into a run. */
final class RunDecoder {
  private RunDecoder() {}

  /** The run of a record, which gives up its inputs. The name is for messages. */
  static StoredRun decode(RunRecord record, String sourceName) throws InputException {
    Model model = record.getInputs();
    EcoreUtil.remove(model);
    InputGroups inputs = new InputGroups(model, sourceName);
    List<GroupRun> groups = new ArrayList<>();
    for (GroupRecord group : record.getGroups()) {
      try {
        groups.add(decodeGroup(group, inputs.take(group.getName())));
      } catch (IllegalArgumentException e) {
        throw new InputException(inputs.inconsistent(group.getName(), e.getMessage()), e);
      }
    }
    Run run =
        new Run(
            decodeMethod(record, sourceName),
            record.getSeed(),
            record.getEffort(),
            record.isStoppedEarly(),
            record.getElapsed(),
            groups);
    return new StoredRun(model, run, record.getProductVersion(), record.getModelFileName());
  }

  private static Method decodeMethod(RunRecord record, String sourceName) throws InputException {
    Map<String, String> settings = new HashMap<>();
    for (SettingRecord setting : record.getSettings()) {
      if (settings.put(setting.getName(), setting.getValue()) != null) {
        throw new InputException(
            sourceName + ": The setting '" + setting.getName() + "' is there twice. Remove one.");
      }
    }
    return new Method(
        record.getStrategyId(),
        record.getStrategyName(),
        Objects.requireNonNullElse(record.getPlugin(), ""),
        settings,
        record.isCalibrated(),
        record.isWarmStarted());
  }

  private static GroupRun decodeGroup(GroupRecord record, Group group) {
    boolean failed = record.getFailure() != null;
    if (failed == (record.getSolution() != null)) {
      throw new IllegalArgumentException("A group has either a solution or a failure");
    }
    return failed
        ? new GroupRun.Failed(group, record.getFailure())
        : new SolutionDecoder(record.getSolution(), group).decode();
  }
}
