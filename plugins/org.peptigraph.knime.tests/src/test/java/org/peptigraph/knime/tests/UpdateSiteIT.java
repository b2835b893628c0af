package org.peptigraph.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.peptigraph.core.steps.Steps;

/** What the build hands to users. It needs no KNIME. */
class UpdateSiteIT {
  @TempDir Path folder;

  @Test
  void holdsOurTwoBundlesAndNoClassOfKnime() throws IOException {
    Folders.unzip(Built.SITE, folder);
    List<Path> bundles = Folders.list(folder.resolve("plugins"));
    assertThat(bundles)
        .map(jar -> jar.getFileName().toString().replaceFirst("_.*", ""))
        .containsExactly("org.peptigraph.core", "org.peptigraph.knime");
    for (Path bundle : bundles) {
      assertThat(Classes.in(bundle).keySet())
          .isNotEmpty()
          .allMatch(name -> name.startsWith("org/peptigraph/"));
    }
  }

  @Test
  void registersANodeForEveryStep() throws IOException {
    try (var bundle =
        FileSystems.newFileSystem(Built.fromSite("plugins/org.peptigraph.knime", folder))) {
      List<String> factories =
          Pattern.compile("factory-class=\"(.*?)\"")
              .matcher(Files.readString(bundle.getPath("plugin.xml")))
              .results()
              .map(found -> found.group(1))
              .toList();
      assertThat(factories)
          .doesNotHaveDuplicates()
          .hasSameSizeAs(Steps.ALL)
          .allMatch(name -> Files.exists(bundle.getPath(name.replace('.', '/') + ".class")));
    }
  }

  @Test
  void givesNoticeOfEveryEmbeddedLibrary() throws IOException {
    try (var feature =
            FileSystems.newFileSystem(Built.fromSite("features/org.peptigraph.feature", folder));
        var core =
            FileSystems.newFileSystem(Built.fromSite("plugins/org.peptigraph.core", folder))) {
      String notices = Files.readString(feature.getPath("THIRD-PARTY.txt"));
      assertThat(
              Pattern.compile("lib/\\S+\\.jar").matcher(notices).results().map(MatchResult::group))
          .containsExactlyInAnyOrderElementsOf(
              Folders.list(core.getPath("lib")).stream().map(Path::toString).toList());
      assertThat(
              Pattern.compile("licenses/\\S+\\.txt")
                  .matcher(notices)
                  .results()
                  .map(MatchResult::group))
          .isNotEmpty()
          .allMatch(text -> Files.exists(feature.getPath(text)));
    }
  }

  @Test
  void packsEveryTemplateWithTheCurrentExample() throws IOException {
    assertThat(Built.templates()).isNotEmpty();
    for (String template : Built.templates()) {
      Folders.unzip(Built.knwf(template), folder);
      assertThat(folder.resolve(template + "/workflow.knime")).exists();
      Path data = folder.resolve(template + "/data");
      assertThat(Folders.files(data, ""))
          .isNotEmpty()
          .allSatisfy(
              file ->
                  assertThat(file)
                      .hasSameBinaryContentAs(
                          Built.WORKFLOWS.resolve("example").resolve(data.relativize(file))));
    }
  }
}
