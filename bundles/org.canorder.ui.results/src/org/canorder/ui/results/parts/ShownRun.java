package org.canorder.ui.results.parts;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.canorder.charts.RunCharts;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Run;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.report.run.GroupTables;
import org.canorder.report.run.RunHeadlines;
import org.canorder.report.run.RunTables;

/**
 * What the pages show.
 *
 * @param stored the content of the editor's file
 * @param groupIndex of the chosen group, among those with levels
 * @param modelNotice that the model is no longer what was run, if it is not
 */
public record ShownRun(StoredRun stored, int groupIndex, Optional<String> modelNotice) {
  /** The locale of every number in the editor. */
  public static final Locale LOCALE = Locale.getDefault(Locale.Category.FORMAT);

  /** The whole run. */
  public Run run() {
    return stored.run();
  }

  /** The chosen group. */
  public GroupRun.Solved group() {
    return run().solved().get(groupIndex);
  }

  /** Of the groups with levels. */
  public List<String> groupNames() {
    return run().solved().stream().map(group -> group.group().name()).toList();
  }

  /** Whether there is a warehouse to sum up, and so a page for it. */
  public boolean hasManyGroups() {
    return run().solved().size() > 1;
  }

  /** Whether the demand of any group is forecast. */
  public boolean hasPlans() {
    return run().solved().stream().anyMatch(group -> group.planned().isPresent());
  }

  /** The run as if it had only the chosen group. */
  public Run groupAlone() {
    return run().withGroups(List.of(group()));
  }

  /** A section's title, with the group's name where there is a choice of groups. */
  public String titled(String title) {
    return run().groups().size() > 1 ? title + ": " + group().group().name() : title;
  }

  /** The main figures of this or another run, in the model's currency. */
  public RunHeadlines headlines(Run run) {
    return new RunHeadlines(run, Objects.toString(stored.inputs().getCurrency(), ""), LOCALE);
  }

  /** Of the whole run. */
  public RunTables tables() {
    return new RunTables(stored, LOCALE);
  }

  /** Of the chosen group. */
  public GroupTables groupTables() {
    return new GroupTables(group(), LOCALE);
  }

  /** Of the chosen group. */
  public RunCharts charts() {
    return new RunCharts(group(), LOCALE);
  }
}
