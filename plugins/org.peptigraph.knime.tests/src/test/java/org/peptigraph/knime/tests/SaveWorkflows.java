package org.peptigraph.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/**
 * Has real KNIME save test-workflows/ anew, and the compatibility files of a version that has none.
 * It runs only when asked for, with -Dit.test=SaveWorkflows.
 */
class SaveWorkflows {
  @Test
  void save() throws Exception {
    Installation knime = Installation.withExtension();
    DriverBundle.addTo(knime);
    Folders.emptied(Built.WORKFLOWS.resolve("nodes"));
    Folders.emptied(Built.WORKFLOWS.resolve("templates"));
    Installation.Outcome outcome =
        knime.run("save", false, DriverBundle.NAME + ".save", Built.VERSION);
    assertThat(outcome.exitCode()).as(outcome.console()).isZero();
  }
}
