package org.peptigraph.benchmarks;

import static org.peptigraph.benchmarks.Markdown.seconds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** The wall time of whole processes, each in a heap of 2 GB. */
final class Speed {
  private Speed() {}

  static void againstEpifany(Path scratch) throws IOException, InterruptedException {
    Path input = scratch.resolve("iprg2016-B.idXML");
    IdXmlCopy.write(PublicData.psms(PublicData.IPRG, "*mixtureBrep*"), input);
    Markdown.table("iPRG2016 B as one idXML file", "Program", "Time", "Times that of `infer`");
    boolean hasEpifany = Files.exists(Path.of("/usr/bin/Epifany"));
    double[] ours = new double[3];
    double[] theirs = new double[ours.length];
    // In turns, since the machine's speed drifts.
    for (int i = 0; i < ours.length; i++) {
      ours[i] = median(9, scratch, "infer", input);
      theirs[i] = hasEpifany ? epifany(scratch, input) : Double.NaN;
    }
    Markdown.row("`infer`", seconds(median(ours)), "1");
    Markdown.row(
        "Epifany, two threads",
        hasEpifany ? seconds(median(theirs)) : "not run: install Debian's package topp",
        hasEpifany ? Math.round(median(theirs) / median(ours)) : "-");
  }

  private static double epifany(Path scratch, Path input) throws IOException, InterruptedException {
    Path out = scratch.resolve("out.idXML");
    return time(scratch, "unshare", "-rn", "Epifany", "-threads", 2, "-in", input, "-out", out);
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
        "Times the first",
        "Times that of 0.1.0");
    Path release = release(scratch);
    double first = 0;
    for (int factor : new int[] {1, 10}) {
      Path search = simulate(scratch, factor);
      double[] released = new double[3];
      double[] ours = new double[3];
      // In turns, since the machine's speed drifts.
      for (int i = 0; i < ours.length; i++) {
        released[i] = time(scratch, release, "infer", search, "--out", scratch.resolve("out"));
        ours[i] = median(1, scratch, "infer", search);
      }
      double time = median(ours);
      first = factor == 1 ? time : first;
      Markdown.row(
          1_000_000 * factor,
          rows(scratch.resolve("out/peptides.tsv")),
          rows(scratch.resolve("out/proteins.tsv")),
          seconds(time),
          Markdown.decimals(time / first, 1),
          Markdown.decimals(time / median(released), 2));
    }
  }

  /** Builds version 0.1.0 from the project's history, and gives its launcher. */
  private static Path release(Path scratch) throws IOException, InterruptedException {
    Path folder = Files.createDirectory(scratch.resolve("release"));
    Path archive = scratch.resolve("release.tar");
    time(scratch, "git", "archive", "--output", archive, "14bc692");
    time(scratch, "tar", "-xf", archive, "-C", folder);
    time(scratch, folder.resolve("peptigraph"), "--version");
    return folder.resolve("peptigraph");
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

  static double median(int runs, Path scratch, String command, Path input)
      throws IOException, InterruptedException {
    return medianTime(
        runs, scratch, "./peptigraph", command, input, "--out", scratch.resolve("out"));
  }

  private static double median(double[] times) {
    return Arrays.stream(times).sorted().toArray()[times.length / 2];
  }

  static double medianTime(int runs, Path scratch, Object... words)
      throws IOException, InterruptedException {
    double[] times = new double[runs];
    for (int i = 0; i < runs; i++) {
      times[i] = time(scratch, words);
    }
    return median(times);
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

  static String fit(Path scratch, String name) throws IOException {
    return Files.readAllLines(scratch.resolve("out/fit.tsv")).stream()
        .filter(line -> line.startsWith(name + "\t"))
        .map(line -> line.substring(name.length() + 1))
        .findFirst()
        .orElseThrow();
  }

  static int rows(Path table) throws IOException {
    return Files.readAllLines(table).size() - 1;
  }
}
