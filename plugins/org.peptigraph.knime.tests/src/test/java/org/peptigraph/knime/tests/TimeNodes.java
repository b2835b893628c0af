package org.peptigraph.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The benchmark of the nodes, which needs this module's installation of KNIME. It runs only when
 * asked for, with -Dit.test=TimeNodes and -Dpeptigraph.search=DIR, and no time fails it.
 */
class TimeNodes {
  @Test
  void time(@TempDir Path scratch) throws Exception {
    String search = System.getProperty("peptigraph.search");
    assertThat(search).as("-Dpeptigraph.search").isNotNull();
    Installation knime = Installation.withExtension();
    DriverBundle.addTo(knime);
    Path table = Installation.WORK.resolve("times.md");
    Installation.Outcome outcome =
        knime.run(
            "time",
            false,
            DriverBundle.NAME + ".time",
            search,
            scratch.toString(),
            table.toString());
    assertThat(outcome.exitCode()).as(outcome.console()).isZero();
    assertThat(table).isNotEmptyFile();
  }
}
