package org.canorder.cli.output;

import org.canorder.optimizer.Setting;
import org.canorder.optimizer.run.InstalledStrategy;
import org.canorder.plugins.StrategyRegistry;
import picocli.CommandLine;
import picocli.CommandLine.Model.UsageMessageSpec;

/** The installed strategies as their plug-ins declare them. */
public final class StrategiesPage {
  private StrategiesPage() {}

  /** The strategies, after a warning for each that is broken. */
  public static StrategyRegistry load(Console console) {
    StrategyRegistry registry = StrategyRegistry.load();
    registry.faults().forEach(console::warn);
    return registry;
  }

  /** The page of all installed strategies. */
  public static TextPage of(StrategyRegistry registry) {
    TextPage page = new TextPage();
    for (InstalledStrategy strategy : registry.strategies()) {
      page.gap();
      page.say(
          strategy.id()
              + ": "
              + strategy.name()
              + (strategy.id().equals(registry.defaultId()) ? " (the default)" : ""));
      if (!strategy.description().isEmpty()) {
        page.say("  ", strategy.description());
      }
      if (!strategy.limits().isEmpty()) {
        page.say("  ", "Limits: " + strategy.limits());
      }
      for (Setting<?> setting : strategy.settings()) {
        page.say("  ", "--set " + assignment(setting) + " (" + setting.range() + ")");
        page.say("      ", setting.help());
      }
    }
    return page;
  }

  /**
   * Lists the strategies under the options of the commands that run them, loading them only then.
   */
  public static void addToHelp(CommandLine root, Console console) {
    for (CommandLine command : root.getSubcommands().values()) {
      if (command.getCommandSpec().findOption("--strategy") != null) {
        command
            .getHelpSectionMap()
            .put(
                UsageMessageSpec.SECTION_KEY_COMMAND_LIST,
                help ->
                    "\nStrategies, with the defaults of their settings:\n\n"
                        + of(load(console)).text());
      }
    }
  }

  /** A setting at its default, as it would be typed. */
  public static String assignment(Setting<?> setting) {
    return setting.name() + "=" + defaultOf(setting);
  }

  /** A setting's default, as a user would type it. */
  public static <T> String defaultOf(Setting<T> setting) {
    return setting.format(setting.defaultValue());
  }
}
