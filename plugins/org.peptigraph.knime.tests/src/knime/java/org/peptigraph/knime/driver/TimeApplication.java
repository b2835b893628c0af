package org.peptigraph.knime.driver;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** Times three nodes on 10 million PSMs. Its arguments are a scratch folder and a file to write. */
public final class TimeApplication implements IApplication {
  private static final String SEARCH =
      "simulate --gene-count 58000 --peptides-per-gene 8 --runs 10 --spectra 1000000";

  @Override
  public Object start(IApplicationContext context) throws Exception {
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    Path scratch = Path.of(arguments[0]);
    Path search =
        CommandLine.run(scratch, (Object[]) SEARCH.split(" ")).results().resolve("search");
    try (Flow flow = Flow.create(scratch.resolve("workflow"))) {
      Placed reader = flow.add(Ours.READER).set("files", List.of(search.toString()));
      Placed graph = flow.add(Ours.GRAPH).after(reader);
      Placed fido = flow.add(Ours.FIDO).after(graph);
      Files.write(Path.of(arguments[1]), List.of(time(reader, 0), time(graph, 1), time(fido, 0)));
    }
    return EXIT_OK;
  }

  private static String time(Placed node, int table) throws InterruptedException {
    Runtime runtime = Runtime.getRuntime();
    long heap = 0;
    long start = System.nanoTime();
    node.manager().executeUpToHere(node.container().getID());
    while (!node.manager().waitWhileInExecution(50, TimeUnit.MILLISECONDS)) {
      heap = Math.max(heap, runtime.totalMemory() - runtime.freeMemory());
    }
    if (!node.state().isExecuted()) {
      throw new IllegalStateException(node.container().getName() + ": " + node.message());
    }
    return String.format(
        Locale.ROOT,
        "| %s | %,d | %.0f s | %.1f GB |",
        node.container().getName(),
        node.table(table).size(),
        (System.nanoTime() - start) / 1e9,
        heap / (double) (1 << 30));
  }

  @Override
  public void stop() {}
}
