package org.peptigraph.core;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The public data sets and reference results in ../shared, which are not part of the project. */
public final class SharedData {
  private SharedData() {}

  /** A path below ../shared. Skips the calling test where that folder is absent. */
  public static Path path(String relative) {
    Path shared = Path.of(System.getProperty("peptigraph.root", "../.."), "../shared").normalize();
    assumeTrue(Files.isDirectory(shared), "Skipped: the public data sets are not at " + shared);
    return shared.resolve(relative);
  }

  /** The files of a folder below ../shared/data that match a glob, by name. */
  public static List<Path> files(String folder, String glob) {
    List<Path> files = new ArrayList<>();
    try (DirectoryStream<Path> found = Files.newDirectoryStream(path("data/" + folder), glob)) {
      found.forEach(files::add);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Collections.sort(files);
    return files;
  }
}
