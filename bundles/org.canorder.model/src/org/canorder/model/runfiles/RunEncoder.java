package org.canorder.model.runfiles;

import java.util.Map;
import org.canorder.core.input.InputException;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Method;
import org.canorder.core.run.Run;
import org.canorder.model.run.GroupRecord;
import org.canorder.model.run.RunFactory;
import org.canorder.model.run.RunRecord;
import org.canorder.model.run.SettingRecord;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Turns a run into its EMF record. */
final class RunEncoder {
  private RunEncoder() {}

  /** The record of a run, with a copy of its inputs. It refuses what would not load as it is. */
  static RunRecord encode(StoredRun stored) throws InputException {
    Run run = Abridgement.of(stored.run());
    RunRecord record = RunFactory.eINSTANCE.createRunRecord();
    record.setProductVersion(stored.productVersion());
    record.setModelFileName(stored.modelFileName());
    encodeMethod(run.method(), record);
    record.setSeed(run.seed());
    record.setEffort(run.effort());
    record.setStoppedEarly(run.stoppedEarly());
    record.setElapsed(run.elapsed());
    record.setInputs(EcoreUtil.copy(stored.inputs()));
    record.getInputs().unsetFormatVersion();

    InputGroups inputs = new InputGroups(stored.inputs(), stored.modelFileName());
    for (GroupRun group : run.groups()) {
      String name = group.group().name();
      if (!inputs.take(name).equals(group.group())) {
        throw new InputException(inputs.inconsistent(name, "It was made from other inputs"));
      }
      try {
        record.getGroups().add(encodeGroup(group));
      } catch (IllegalArgumentException e) {
        throw new InputException(inputs.inconsistent(name, e.getMessage()), e);
      }
    }
    return record;
  }

  private static void encodeMethod(Method method, RunRecord record) {
    record.setStrategyId(method.strategyId());
    record.setStrategyName(method.strategyName());
    if (!method.plugin().isEmpty()) {
      record.setPlugin(method.plugin());
    }
    record.setCalibrated(method.calibrated());
    record.setWarmStarted(method.warmStarted());
    for (Map.Entry<String, String> entry : method.settings().entrySet()) {
      SettingRecord setting = RunFactory.eINSTANCE.createSettingRecord();
      setting.setName(entry.getKey());
      setting.setValue(entry.getValue());
      record.getSettings().add(setting);
    }
  }

  private static GroupRecord encodeGroup(GroupRun group) {
    GroupRecord record = RunFactory.eINSTANCE.createGroupRecord();
    record.setName(group.group().name());
    if (group instanceof GroupRun.Solved solved) {
      record.setSolution(new SolutionEncoder(solved).encode());
    } else if (group instanceof GroupRun.Failed failed) {
      record.setFailure(failed.reason());
    }
    return record;
  }
}
