package org.peptigraph.knime.tests;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Where the checkout and the build's products are. */
final class Built {
  static final Path ROOT = Path.of(System.getProperty("peptigraph.root"));
  static final String VERSION = System.getProperty("peptigraph.version");
  static final Path TESTS = ROOT.resolve("plugins/org.peptigraph.knime.tests");
  static final Path WORKFLOWS = ROOT.resolve("test-workflows");
  static final Path SITE =
      ROOT.resolve("update-site/target/peptigraph-update-site-" + VERSION + ".zip");

  private Built() {}

  /** Takes a jar, such as plugins/org.peptigraph.core, out of the update site's zip. */
  static Path fromSite(String name, Path folder) throws IOException {
    try (var site = FileSystems.newFileSystem(SITE)) {
      Path jar = site.getPath(name + "_" + VERSION + ".jar");
      return Files.copy(jar, folder.resolve(jar.getFileName().toString()));
    }
  }

  static List<String> templates() throws IOException {
    return Folders.list(WORKFLOWS.resolve("templates")).stream()
        .map(folder -> folder.getFileName().toString())
        .toList();
  }

  static Path knwf(String template) {
    return WORKFLOWS.resolve("target/" + template + ".knwf");
  }

  /** The jar or folder of the test's class path that a class comes from. */
  static Path origin(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }
}
