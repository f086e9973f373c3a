package org.canorder.model.runfiles;

import org.canorder.core.run.Run;
import org.canorder.model.inventory.Model;

/**
 * The content of a .run file.
 *
 * @param inputs the model as it was when the run began; not to be edited
 * @param run of some or all of its groups
 * @param productVersion of the Canorder that made the run
 * @param modelFileName of the model or item table that was run; may be empty
 */
public record StoredRun(Model inputs, Run run, String productVersion, String modelFileName) {}
