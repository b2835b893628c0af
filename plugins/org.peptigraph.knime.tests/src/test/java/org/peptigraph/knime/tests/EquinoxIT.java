package org.peptigraph.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.peptigraph.core.InputException;
import org.peptigraph.core.plot.Charts;
import org.peptigraph.core.plot.Plot;
import org.peptigraph.knime.tests.probe.CoreProbe;

/** The engine's bundle from the update site, alone in Equinox. It needs no KNIME. */
class EquinoxIT {
  private static final String HIT =
      """
      <spectrum_query spectrum="run.%1$d.%1$d.2" start_scan="%1$d" assumed_charge="2">
        <search_result><search_hit hit_rank="1" peptide="%2$s" protein="%3$s">
          <analysis_result analysis="peptideprophet">
            <peptideprophet_result probability="%4$s"/>
          </analysis_result>
        </search_hit></search_result>
      </spectrum_query>
      """;

  private static Map<String, Object> found;

  @BeforeAll
  static void runInEquinox(@TempDir Path folder) throws Exception {
    Path search =
        Files.writeString(
            folder.resolve("search.pep.xml"),
            "<msms_pipeline_analysis><msms_run_summary base_name=\"run\">"
                + HIT.formatted(1, "ELVISK", "P1", "0.9")
                + HIT.formatted(2, "LIVESK", "P2", "0.3")
                + HIT.formatted(3, "SEVILK", "DECOY_P3", "0.05")
                + "</msms_run_summary></msms_pipeline_analysis>");
    Framework equinox =
        ServiceLoader.load(FrameworkFactory.class)
            .findFirst()
            .orElseThrow()
            .newFramework(
                Map.of(
                    Constants.FRAMEWORK_STORAGE,
                    folder.resolve("osgi").toString(),
                    "osgi.compatibility.bootdelegation",
                    "false"));
    equinox.start();
    Thread thread = Thread.currentThread();
    ClassLoader classPath = thread.getContextClassLoader();
    try {
      // The test's own class path has the engine's libraries too, and must not stand in for them.
      thread.setContextClassLoader(ClassLoader.getPlatformClassLoader());
      Bundle core = start(equinox, Built.fromSite("plugins/org.peptigraph.core", folder));
      assertThat(core.getState()).isEqualTo(Bundle.ACTIVE);
      Class<?> probe = start(equinox, probeBundle(folder)).loadClass(CoreProbe.class.getName());
      assertThat(probe).isNotSameAs(CoreProbe.class);
      @SuppressWarnings("unchecked")
      var inference = (Function<Path, Map<String, Object>>) probe.getConstructor().newInstance();
      found = inference.apply(search);
    } finally {
      thread.setContextClassLoader(classPath);
      equinox.stop();
      equinox.waitForStop(0);
    }
  }

  @Test
  void infersProteinsFromXml() {
    assertThat((double) found.get("P1"))
        .isCloseTo(OneProtein.posterior(0.9, 0.25, 0.01, 0.5), within(1e-12));
    assertThat((double) found.get("P2"))
        .isCloseTo(OneProtein.posterior(0.3, 0.25, 0.01, 0.5), within(1e-12));
  }

  @Test
  void drawsSvg() {
    assertThat((String) found.get("svg")).contains("<svg", "q-value");
  }

  @Test
  void drawsPng() throws IOException {
    assumeTrue(hasFonts(), "Skipped: this Java runtime has no fonts");
    assertThat(found.get("png")).isInstanceOf(byte[].class);
    assertThat(ImageIO.read(new ByteArrayInputStream((byte[]) found.get("png"))).getWidth())
        .isEqualTo(Charts.WIDTH);
  }

  private static boolean hasFonts() {
    try {
      return Charts.png(Plot.empty("Fonts", "none needed"), 100, 100, 1).length > 0;
    } catch (InputException e) {
      return false;
    }
  }

  private static Bundle start(Framework equinox, Path jar) throws Exception {
    Bundle bundle = equinox.getBundleContext().installBundle(jar.toUri().toString());
    bundle.start();
    return bundle;
  }

  private static Path probeBundle(Path folder) throws IOException {
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    headers.putValue(Constants.BUNDLE_MANIFESTVERSION, "2");
    headers.putValue(Constants.BUNDLE_SYMBOLICNAME, "probe");
    headers.putValue(Constants.REQUIRE_BUNDLE, "org.peptigraph.core");
    String entry = CoreProbe.class.getName().replace('.', '/') + ".class";
    Path jar = folder.resolve("probe.jar");
    try (var out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
      out.putNextEntry(new JarEntry(entry));
      Files.copy(Built.origin(CoreProbe.class).resolve(entry), out);
    }
    return jar;
  }
}
