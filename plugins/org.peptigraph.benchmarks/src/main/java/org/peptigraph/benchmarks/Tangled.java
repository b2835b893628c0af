package org.peptigraph.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.peptigraph.benchmarks.Method.Call;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.fido.Fido;
import org.peptigraph.core.fido.FidoOptions;
import org.peptigraph.core.graph.GraphBuilder;
import org.peptigraph.core.graph.GraphOptions;
import org.peptigraph.core.graph.Match;
import org.peptigraph.core.graph.ProteinGraph;
import org.peptigraph.core.io.TextTables;
import org.peptigraph.core.simulation.Organism;
import org.peptigraph.core.simulation.Simulation;
import org.peptigraph.core.table.ColumnRole;
import org.peptigraph.core.table.Table;

/** Time and accuracy where many proteins share their peptides. */
final class Tangled {
  private Tangled() {}

  static void dense(Path scratch) throws IOException, InterruptedException {
    Markdown.table(
        "Dense families",
        "File",
        "`read`",
        "`infer`",
        "Times that of `read`",
        "Groups sampled",
        "Largest standard error");
    for (String name : List.of("family.tsv", "many-families.tsv.gz")) {
      Path input = Path.of("../shared/cases/dense-family", name);
      int runs = name.equals("family.tsv") ? 9 : 3;
      double read = Speed.median(runs, scratch, "read", input);
      double infer = Speed.median(runs, scratch, "infer", input);
      DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
      Table proteins = TextTables.read(scratch.resolve("out/proteins.tsv"), Monitor.SILENT);
      int column = ColumnRole.indexOf(proteins.columns(), "standard_error");
      proteins.forEach(row -> errors.accept(row.number(column)));
      Markdown.row(
          name,
          Markdown.seconds(read),
          Markdown.seconds(infer),
          Markdown.decimals(infer / read, 1),
          Speed.fit(scratch, "inexact_groups"),
          Markdown.decimals(errors.getMax(), 4));
    }
    oneComponent(scratch);
  }

  static void metaproteome(Path scratch) throws IOException, InterruptedException {
    Markdown.table(
        "A simulated metaproteome: 60 strains, 3 present",
        "Proteins in the database",
        "Spectra",
        "Method",
        "True at q ≤ 1%",
        "False at q ≤ 1%",
        "False at q ≤ 5%",
        "Proteins a group",
        "Groups sampled",
        "Time",
        "Times that of `read`");
    for (int genes : new int[] {300, 3000}) {
      Simulation.Size size = new Simulation.Size(genes, 12, 1, 100 * genes);
      Simulation simulation = new Simulation(Organism.METAPROTEOME, size, Integer.MAX_VALUE, 2);
      Path input = scratch.resolve(genes + ".tab");
      try (Writer out = Files.newBufferedWriter(input)) {
        simulation.writeRun(0, out);
      }
      double read = Speed.median(1, scratch, "read", input);
      double infer = Speed.median(1, scratch, "infer", input);
      Set<String> present = new HashSet<>(simulation.present());
      List<Call> ours =
          Method.calls(TextTables.read(scratch.resolve("out/proteins.tsv"), Monitor.SILENT));
      List<Call> picked = Method.PICKED_GROUP.run(Simulated.graph(simulation, match -> true));
      row(
          size,
          Method.RECOMMENDED,
          Outcome.of(ours, present::contains),
          Speed.fit(scratch, "inexact_groups"),
          Markdown.seconds(infer),
          Markdown.decimals(infer / read, 1));
      row(size, Method.PICKED_GROUP, Outcome.of(picked, present::contains), "-", "-", "-");
    }
  }

  private static void row(
      Simulation.Size size,
      Method method,
      Outcome outcome,
      String sampled,
      String time,
      String ratio) {
    Outcome.Listed listed = outcome.atOne();
    Markdown.row(
        60 * size.genes(),
        size.spectraPerRun(),
        method.label,
        listed.right(),
        listed.falseShare(),
        outcome.atFive().falseShare(),
        Markdown.decimals((double) listed.proteins() / listed.size(), 2),
        sampled,
        time,
        ratio);
  }

  private static void oneComponent(Path scratch) throws IOException, InterruptedException {
    Random random = new Random(1);
    List<String> lines = new ArrayList<>(List.of("peptide\tproteins\tprobability"));
    GraphBuilder builder = new GraphBuilder(GraphOptions.DEFAULTS);
    for (int j = 0; j < 25_000; j++) {
      String sequence =
          random.ints(12, 'A', 'Z').mapToObj(Character::toString).collect(Collectors.joining());
      String proteins =
          random
              .ints(2 + random.nextInt(9), 0, 5000)
              .mapToObj(i -> "P" + i)
              .collect(Collectors.joining(";"));
      Match match = new Match(sequence, 0, proteins, random.nextDouble(), false);
      builder.add(match);
      lines.add(sequence + "\t" + proteins + "\t" + match.probability());
    }
    Path input = Files.write(scratch.resolve("dense.tsv"), lines);
    ProteinGraph graph = builder.build(Monitor.SILENT);
    Markdown.table(
        "One component of 5,000 groups and 25,000 peptides of 2 to 10 proteins",
        "Command",
        "Time",
        "Groups sampled",
        "Stops after a cancel in");
    for (FidoOptions.Search search :
        List.of(FidoOptions.Search.RECOMMENDED, FidoOptions.Search.GRID)) {
      String command = search == FidoOptions.Search.GRID ? "fido" : "infer";
      double time = Speed.median(1, scratch, command, input);
      Markdown.row(
          "`" + command + "`",
          Markdown.seconds(time),
          Speed.fit(scratch, "inexact_groups"),
          Markdown.seconds(cancelDelay(graph, search)));
    }
  }

  private static double cancelDelay(ProteinGraph graph, FidoOptions.Search search) {
    long cancelled = System.nanoTime() + 3_000_000_000L;
    Monitor monitor =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return System.nanoTime() > cancelled;
          }
        };
    try {
      Fido.run(graph, FidoOptions.of(search), monitor);
      return Double.NaN;
    } catch (CancellationException e) {
      return (System.nanoTime() - cancelled) / 1e9;
    }
  }
}
