package org.peptigraph.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;

/** Builds src/knime into a bundle of an installation, with its own JUnit and AssertJ. */
final class DriverBundle {
  static final String NAME = "org.peptigraph.knime.driver";

  /** A class of each library, in the order of the manifest's lib/0.jar, lib/1.jar and so on. */
  private static final List<String> LIBRARIES =
      List.of(
          "org.junit.jupiter.api.Test",
          "org.junit.jupiter.engine.JupiterTestEngine",
          "org.junit.platform.commons.JUnitException",
          "org.junit.platform.engine.TestEngine",
          "org.junit.platform.launcher.Launcher",
          "org.opentest4j.TestAbortedException",
          "org.apiguardian.api.API",
          "org.assertj.core.api.Assertions");

  private DriverBundle() {}

  static void addTo(Installation knime) throws IOException, ClassNotFoundException {
    Path sources = Built.TESTS.resolve("src/knime");
    Path bundle = knime.folder().resolve("plugins/" + NAME);
    Folders.copy(sources.resolve("resources"), bundle);
    Path lib = Files.createDirectories(bundle.resolve("lib"));
    List<Path> classPath = new ArrayList<>();
    for (String library : LIBRARIES) {
      classPath.add(
          Files.copy(Built.origin(Class.forName(library)), lib.resolve(classPath.size() + ".jar")));
    }
    classPath.addAll(knime.classPath());

    List<String> arguments =
        new ArrayList<>(
            List.of(
                "--release", "17", "-proc:none", "-encoding", "UTF-8", "-d", bundle.toString()));
    arguments.addAll(
        List.of(
            "-cp",
            classPath.stream()
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator))));
    Folders.files(sources, ".java").forEach(source -> arguments.add(source.toString()));
    var messages = new ByteArrayOutputStream();
    int exitCode =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, arguments.toArray(String[]::new));
    assertThat(exitCode).as(messages.toString(StandardCharsets.UTF_8)).isZero();
    knime.add(NAME);
  }
}
