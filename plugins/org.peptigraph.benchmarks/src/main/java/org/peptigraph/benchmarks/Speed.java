package org.peptigraph.benchmarks;

import static org.peptigraph.benchmarks.Markdown.seconds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.fido.Fido;
import org.peptigraph.core.fido.FidoOptions;
import org.peptigraph.core.graph.GraphBuilder;
import org.peptigraph.core.graph.GraphOptions;
import org.peptigraph.core.graph.Match;
import org.peptigraph.core.graph.ProteinGraph;

/** The wall time of whole processes, each in a heap of 2 GB. */
final class Speed {
  private Speed() {}

  static void againstEpifany(Path scratch) throws IOException, InterruptedException {
    Path input = scratch.resolve("iprg2016-B.idXML");
    IdXmlCopy.write(PublicData.psms(PublicData.IPRG, "*mixtureBrep*"), input);
    Markdown.table("iPRG2016 B as one idXML file", "Program", "Time", "Times that of `infer`");
    double ours = median(5, scratch, "infer", input);
    Markdown.row("`infer`, median of 5", seconds(ours), "1");
    if (!Files.exists(Path.of("/usr/bin/Epifany"))) {
      Markdown.row("Epifany", "not run: install Debian's package topp", "-");
      return;
    }
    double theirs =
        time(
            scratch,
            "unshare",
            "-rn",
            "Epifany",
            "-threads",
            2,
            "-in",
            input,
            "-out",
            scratch.resolve("out.idXML"));
    Markdown.row("Epifany, two threads", seconds(theirs), Math.round(theirs / ours));
  }

  static void gridSearch(Path scratch) throws IOException, InterruptedException {
    Markdown.table("The 54-point search", "Data", "Time, median of 3", "Groups not exact");
    Path input = PublicData.files("human-ensembl-mzid", "identification.tsv.gz").get(0);
    Markdown.row(
        "human-ensembl",
        seconds(median(3, scratch, "fido", input)),
        fit(scratch, "inexact_groups"));
  }

  static void scale(Path scratch) throws IOException, InterruptedException {
    Markdown.table(
        "`infer` on simulated searches",
        "PSMs",
        "Peptides",
        "Proteins",
        "Time, median of 3",
        "Times the first");
    double first = 0;
    for (int factor : new int[] {1, 10}) {
      double time = median(3, scratch, "infer", simulate(scratch, factor));
      first = factor == 1 ? time : first;
      Markdown.row(
          1_000_000 * factor,
          rows(scratch, "peptides"),
          rows(scratch, "proteins"),
          seconds(time),
          Markdown.decimals(time / first, 1));
    }
  }

  /** Writes a search of so many million PSMs, and gives its folder. */
  static Path simulate(Path scratch, int factor) throws IOException, InterruptedException {
    Path data = scratch.resolve("x" + factor);
    time(
        scratch,
        "./peptigraph",
        "simulate",
        "--out",
        data,
        "--gene-count",
        5800 * factor,
        "--peptides-per-gene",
        8,
        "--runs",
        10,
        "--spectra",
        100_000 * factor);
    return data.resolve("search");
  }

  static void denseComponent(Path scratch) throws IOException, InterruptedException {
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
      double time = median(1, scratch, command, input);
      Markdown.row(
          "`" + command + "`",
          seconds(time),
          fit(scratch, "inexact_groups"),
          seconds(cancelDelay(graph, search)));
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

  private static double median(int runs, Path scratch, String command, Path input)
      throws IOException, InterruptedException {
    double[] times = new double[runs];
    for (int i = 0; i < runs; i++) {
      times[i] = time(scratch, "./peptigraph", command, input, "--out", scratch.resolve("out"));
    }
    Arrays.sort(times);
    return times[runs / 2];
  }

  static double time(Path scratch, Object... words) throws IOException, InterruptedException {
    Path log = scratch.resolve("log");
    ProcessBuilder process = new ProcessBuilder(Arrays.stream(words).map(String::valueOf).toList());
    process.environment().put("JAVA_OPTS", "-Xmx2g");
    process.environment().put("OPENMS_DISABLE_UPDATE_CHECK", "ON");
    process.redirectErrorStream(true).redirectOutput(log.toFile());
    long start = System.nanoTime();
    if (process.start().waitFor() != 0) {
      throw new IOException(process.command() + " failed:\n" + Files.readString(log));
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private static String fit(Path scratch, String name) throws IOException {
    return Files.readAllLines(scratch.resolve("out/fit.tsv")).stream()
        .filter(line -> line.startsWith(name + "\t"))
        .map(line -> line.substring(name.length() + 1))
        .findFirst()
        .orElseThrow();
  }

  private static int rows(Path scratch, String table) throws IOException {
    return Files.readAllLines(scratch.resolve("out/" + table + ".tsv")).size() - 1;
  }
}
