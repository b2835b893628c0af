package org.peptigraph.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.peptigraph.core.InputException;
import org.peptigraph.core.step.Domain;
import org.peptigraph.core.step.PortValues;
import org.peptigraph.core.step.Setting;
import org.peptigraph.core.step.Settings;
import org.peptigraph.core.step.Step;

/** One run of a command: what the user gave, and where the messages and results go. */
record Job(List<Path> inputs, Settings settings, Console console, ResultFolder out) {

  /** A flag for the file that stands in for a node's input port. */
  static Setting<String> fileFlag(String key, String label, String help) {
    return new Setting<>(key, label, "Input", new Domain.File(), "", help);
  }

  Step.Result run(Step step, PortValues ports) {
    return step.run(ports, settings, console);
  }

  /** Runs a step and writes all of its tables and plots. */
  Step.Result runAndWrite(Step step, PortValues ports) {
    Step.Result result = run(step, ports);
    out.writeAll(step, result.outputs());
    return result;
  }

  /** The file that a flag names, if it was given. */
  Optional<Path> file(Setting<String> flag) {
    String text = settings.get(flag);
    try {
      return text.isEmpty() ? Optional.empty() : Optional.of(Path.of(text));
    } catch (InvalidPathException e) {
      throw new InputException("--" + flag.key() + ": '" + text + "' is not a file name.", e);
    }
  }
}
