package org.peptigraph.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.peptigraph.core.step.Domain;
import org.peptigraph.core.step.Setting;
import org.peptigraph.core.step.Settings;
import org.peptigraph.core.steps.read.ReaderStep;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ParseResult;

/** Turns a command's settings into picocli options, and what was typed back into settings. */
final class Flags {
  private static final int MOST_THREADS = 1024;

  static final Setting<Integer> THREADS =
      new Setting<>(
          "threads",
          "Threads",
          "General",
          new Domain.Whole(0, MOST_THREADS),
          0,
          "How many threads compute; 0 is one for each core. The results do not depend on it.");

  private Flags() {}

  /** With the flags that the arguments may name: building all would slow every start. */
  static ParseResult parse(Command command, String[] args) {
    String typed = String.join(" ", args);
    List<Setting<?>> named = new ArrayList<>();
    for (Setting<?> setting : settings(command)) {
      if (setting.domain() instanceof Domain.Files || typed.contains("-" + setting.key())) {
        named.add(setting);
      }
    }
    return new CommandLine(spec(command, named)).parseArgs(args);
  }

  static void printHelp(Command command, PrintWriter out) {
    CommandSpec spec = spec(command, settings(command));
    spec.usageMessage().description(command.summary()).sortOptions(false).autoWidth(true);
    spec.usageMessage().longOptionsMaxWidth(32);
    spec.usageMessage().customSynopsis(synopsis(command));
    spec.usageMessage()
        .sectionMap()
        .put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, help -> optionList(command, help));
    new CommandLine(spec).usage(out);
  }

  private static CommandSpec spec(Command command, List<Setting<?>> settings) {
    CommandSpec spec = CommandSpec.create().name("peptigraph " + command.name());
    spec.parser().overwrittenOptionsAllowed(true).expandAtFiles(false);
    Command.Operands operands = command.operands();
    if (!operands.arity().equals("0")) {
      spec.addPositional(
          PositionalParamSpec.builder()
              .paramLabel(operands.label())
              .arity(operands.arity())
              .index(operands.arity().equals("1") ? "0" : "0..*")
              .required(true)
              .type(List.class)
              .auxiliaryTypes(String.class)
              .description(operands.help())
              .build());
    }
    spec.addOption(
        OptionSpec.builder("-o", "--out")
            .paramLabel("DIR")
            .type(Path.class)
            .required(true)
            .description("The folder for the results. It is created if need be.")
            .build());
    Settings presets = command.presets();
    for (Setting<?> setting : settings) {
      for (OptionSpec option : options(setting, presets)) {
        spec.addOption(option);
      }
    }
    spec.addOption(
        OptionSpec.builder("-q", "--quiet").description("Print only warnings and errors.").build());
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    return spec;
  }

  /** What most people need, and then the rest under the headings of the dialogs. */
  private static String optionList(Command command, Help help) {
    Map<String, List<OptionSpec>> byHeading = new LinkedHashMap<>();
    for (OptionSpec option : help.commandSpec().options()) {
      String heading = option.required() ? "" : THREADS.group();
      if (option.userObject() instanceof Setting<?> setting) {
        heading = command.leading().contains(setting) ? "" : setting.group();
      }
      if (!option.hidden()) {
        byHeading.computeIfAbsent(heading, unused -> new ArrayList<>()).add(option);
      }
    }
    StringBuilder list = new StringBuilder();
    byHeading.forEach(
        (heading, options) ->
            list.append(heading.isEmpty() ? "" : help.createHeading("%n%s:%n", heading))
                .append(help.optionListExcludingGroups(options)));
    return list.toString();
  }

  static String synopsis(Command command) {
    Command.Operands operands = command.operands();
    String label = operands.label() + (operands.arity().endsWith("*") ? "..." : "");
    for (Setting<?> setting : settings(command)) {
      label += setting.domain() instanceof Domain.Files ? " --" + setting.key() + " FILE..." : "";
    }
    return ("peptigraph " + command.name() + " " + label).strip() + " --out DIR [OPTIONS]";
  }

  /** The settings that have a flag. The Reader's files are operands instead. */
  static List<Setting<?>> settings(Command command) {
    Map<String, Setting<?>> byKey = new LinkedHashMap<>();
    for (Setting<?> setting : command.settings()) {
      if (!setting.key().equals(ReaderStep.FILES.key())) {
        byKey.putIfAbsent(setting.key(), setting);
      }
    }
    List<Setting<?>> settings = new ArrayList<>(byKey.values());
    settings.add(THREADS);
    return settings;
  }

  /**
   * The command's presets with the typed values over them. Of two for one setting, the last wins.
   */
  static Settings read(Command command, ParseResult parsed) {
    Settings settings = command.presets();
    for (OptionSpec option : parsed.matchedOptions()) {
      if (option.userObject() instanceof Setting<?> setting) {
        String text =
            setting.domain() instanceof Domain.Flag
                ? String.valueOf(option.longestName().equals("--" + setting.key()))
                : setting.domain() instanceof Domain.Files
                    ? String.join("\n", option.stringValues())
                    : option.getValue();
        settings = settings.withText(setting, text);
      }
    }
    return settings;
  }

  private static List<OptionSpec> options(Setting<?> setting, Settings presets) {
    String name = "--" + setting.key();
    String preset = presets.text(setting);
    // Picocli takes descriptions for format strings.
    String help = setting.help().replace("%", "%%");
    OptionSpec.Builder option = OptionSpec.builder(name).userObject(setting);
    if (setting.domain() instanceof Domain.Flag) {
      String off = "--no-" + setting.key();
      return List.of(
          option
              .arity("0")
              .description(help + (Boolean.parseBoolean(preset) ? " On unless " + off + "." : ""))
              .build(),
          OptionSpec.builder(off).userObject(setting).arity("0").hidden(true).build());
    }
    if (setting.domain() instanceof Domain.Files) {
      option.type(String[].class).arity("1..*").required(true).hideParamSyntax(true);
      return List.of(option.paramLabel("FILE...").description(help).build());
    }
    if (setting.domain() instanceof Domain.Choice<?> choice) {
      help += " One of: " + String.join(", ", choice.names()) + ".";
    }
    return List.of(
        option
            .type(String.class)
            .paramLabel(valueLabel(setting.domain()))
            .description(help + (preset.isEmpty() ? "" : " Default: " + preset + "."))
            .build());
  }

  private static String valueLabel(Domain<?> domain) {
    if (domain instanceof Domain.File) {
      return "FILE";
    }
    if (domain instanceof Domain.ColumnOf || domain instanceof Domain.Choice) {
      return "NAME";
    }
    return domain instanceof Domain.Text ? "TEXT" : "N";
  }
}
