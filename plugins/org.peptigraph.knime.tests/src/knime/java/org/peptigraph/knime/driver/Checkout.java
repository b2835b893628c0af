package org.peptigraph.knime.driver;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.knime.core.util.FileUtil;

/** The project's files, as seen from within KNIME. */
final class Checkout {
  static final Path ROOT = Path.of(System.getProperty("peptigraph.root"));
  static final Path WORKFLOWS = ROOT.resolve("test-workflows");
  static final Path EXAMPLE = WORKFLOWS.resolve("example");
  static final Path TESTS = ROOT.resolve("plugins/org.peptigraph.knime.tests");
  static final Path COMPATIBILITY = TESTS.resolve("compatibility");

  private Checkout() {}

  /** Skips the calling test where the public data sets are not beside the checkout. */
  static Path shared(String name) {
    Path folder = ROOT.resolveSibling("shared/data").resolve(name);
    assumeTrue(Files.exists(folder), "Skipped: the public data set is not at " + folder);
    return folder;
  }

  static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> children = Files.list(folder)) {
      return children.sorted().toList();
    }
  }

  /** Every saved workflow, as in nodes/pruner. */
  static List<String> workflows() throws IOException {
    List<String> names = new ArrayList<>();
    for (String kind : List.of("nodes", "templates")) {
      list(WORKFLOWS.resolve(kind)).forEach(folder -> names.add(kind + "/" + folder.getFileName()));
    }
    return names;
  }

  /** Opens a copy of a saved workflow, with the example where the workflow looks for it. */
  static Flow openCopy(String workflow, Path folder) throws Exception {
    Path root = Files.createTempDirectory(folder, "copy");
    Files.createDirectories(root.resolve(workflow).getParent());
    FileUtil.copyDir(EXAMPLE.toFile(), root.resolve("example").toFile());
    FileUtil.copyDir(WORKFLOWS.resolve(workflow).toFile(), root.resolve(workflow).toFile());
    return Flow.open(root.resolve(workflow));
  }
}
