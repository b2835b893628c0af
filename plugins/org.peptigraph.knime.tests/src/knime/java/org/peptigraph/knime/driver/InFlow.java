package org.peptigraph.knime.driver;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test an empty workflow, in a folder whose name needs escaping in a URL. */
abstract class InFlow {
  static final String PSMS = "peptide,proteins,probability";

  @TempDir Path folder;
  Flow flow;

  @BeforeEach
  void createFlow() throws IOException {
    flow = Flow.create(folder.resolve("my workflow + 100%"));
  }

  @AfterEach
  void closeFlow() {
    flow.close();
  }

  Placed exampleReader() throws Exception {
    return flow.add(Ours.READER).set("files", List.of(Checkout.EXAMPLE.resolve("search")));
  }

  Placed exampleFido() throws Exception {
    return flow.add(Ours.FIDO).after(flow.add(Ours.GRAPH).after(exampleReader()));
  }
}
