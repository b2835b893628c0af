package org.peptigraph.knime.driver;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.Deflater;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.port.PortUtil;
import org.knime.core.util.FileUtil;
import org.peptigraph.core.step.Domain;
import org.peptigraph.core.step.Port;
import org.peptigraph.core.step.Setting;
import org.peptigraph.core.step.Settings;
import org.peptigraph.core.step.Step;

/** Writes what a released version saves, for every later version to load. */
final class Release {
  static final String GRAPH = "graph-port.zip";
  static final String WORKFLOW = "executed.knwf";

  private Release() {}

  static void save(Path release) throws Exception {
    saveExecutedWorkflow(release.resolve(WORKFLOW));
    try (Flow flow = Flow.create(Files.createTempDirectory("release"))) {
      for (Ours node : Ours.values()) {
        NodeSettings file = new NodeSettings(node.factory);
        Placed placed = withoutDefaults(flow.add(node), node.step());
        file.addStringArray("inputs", ports(node.step().inputs()));
        file.addStringArray("outputs", ports(node.step().outputs()));
        file.addNodeSettings(placed.settings());
        NodeSettingsWO choices = file.addNodeSettings("choices");
        for (Setting<?> setting : node.step().settings()) {
          if (setting.domain() instanceof Domain.Choice<?> choice) {
            choices.addStringArray(setting.key(), choice.names().toArray(String[]::new));
          }
        }
        try (OutputStream out =
            Files.newOutputStream(
                release.resolve(node.factory.replaceFirst(".*\\.", "") + ".xml"))) {
          file.saveToXML(out);
        }
      }
      Placed graph =
          flow.add(Ours.GRAPH)
              .set("min-probability", 0.1)
              .after(
                  Given.table(
                      flow,
                      "peptide,proteins,probability",
                      List.of("ELVISK", "P1", 0.9),
                      List.of("ELVISK", "P1", 0.8),
                      List.of("LIVESK", "P1;P2", 0.75),
                      List.of("SEVILK", "DECOY_P1", 0.25)))
              .input(
                  1,
                  Given.table(flow, "protein,gene", List.of("P1", "G1"), List.of("P2", "G2")),
                  0);
      flow.attempt();
      PortUtil.writeObjectToFile(
          graph.output(0), release.resolve(GRAPH).toFile(), new ExecutionMonitor());
    }
  }

  private static void saveExecutedWorkflow(Path zip) throws Exception {
    try (Flow flow = Flow.create(Files.createTempDirectory("release").resolve("executed"))) {
      Files.writeString(
          Files.createDirectories(flow.folder.resolve("data")).resolve("psms.tsv"),
          "ELVISK\tP1\t0.99\nLIVESK\tP1\t0.97\nSEVILK\tP2\t0.92\n");
      Placed psms = flow.add(Ours.READER).set("files", List.of("data/psms.tsv"));
      flow.add(Ours.MIPGEM).after(flow.add(Ours.GRAPH).after(psms));
      flow.run();
      flow.save();
      FileUtil.zipDir(zip.toFile(), flow.folder.toFile(), Deflater.BEST_COMPRESSION);
    }
  }

  static String[] ports(List<Port<?>> ports) {
    return ports.stream().map(port -> port.kind() + " " + port.name()).toArray(String[]::new);
  }

  /** Gives every setting another value than its default, so that one that gets lost shows. */
  static Placed withoutDefaults(Placed node, Step step) throws InvalidSettingsException {
    for (Setting<?> setting : step.settings()) {
      node.set(setting.key(), otherValue(setting));
    }
    return node;
  }

  private static Object otherValue(Setting<?> setting) {
    Domain<?> domain = setting.domain();
    if (setting.defaultValue() instanceof Boolean flag) {
      return !flag;
    }
    if (domain instanceof Domain.Whole range) {
      int value = (Integer) setting.defaultValue();
      return value < range.max() ? value + 1 : value - 1;
    }
    if (domain instanceof Domain.Real range) {
      return inside(range);
    }
    if (domain instanceof Domain.OptionalReal optional) {
      return inside(optional.range());
    }
    if (domain instanceof Domain.Choice<?> choice) {
      return choice.names().stream()
          .filter(name -> !name.equals(Settings.DEFAULTS.text(setting)))
          .findFirst()
          .orElseThrow();
    }
    return domain instanceof Domain.Files
        ? List.of("data/a.tsv", "knime://knime.workflow/b")
        : "my " + setting.key();
  }

  private static double inside(Domain.Real range) {
    double low = Math.max(range.min(), 0);
    return low + 0.375 * Math.min(range.max() - low, 1);
  }
}
