package org.peptigraph.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What many samples cost, and how soon the report of a long list opens. */
final class Results {
  private static final int PSMS = 2_000_000;

  private Results() {}

  static void run(Path scratch) throws IOException, InterruptedException {
    Markdown.table(
        "`infer` on 2 million simulated PSMs",
        "Runs",
        "Groups listed",
        "Rows of samples.tsv",
        "Time",
        "Times the first",
        "Report",
        "Opens in");
    double first = 0;
    for (int runs : new int[] {10, 1000}) {
      Path data = scratch.resolve("data" + runs);
      Path out = scratch.resolve("out" + runs);
      Speed.time(
          scratch,
          "./peptigraph",
          "simulate",
          "--out",
          data,
          "--gene-count",
          27_000,
          "--runs",
          runs,
          "--spectra",
          PSMS / runs);
      double time =
          Speed.medianTime(
              3,
              scratch,
              "./peptigraph",
              "infer",
              data.resolve("search"),
              "--fasta",
              data.resolve("database.fasta"),
              "--out",
              out);
      first = first == 0 ? time : first;
      Path report = out.resolve("report.html");
      Markdown.row(
          runs,
          Speed.rows(out.resolve("groups.tsv")),
          Speed.rows(out.resolve("samples.tsv")),
          Markdown.seconds(time),
          Markdown.decimals(time / first, 2),
          Markdown.decimals(Files.size(report) / 1e6, 1) + " MB",
          opening(report, scratch));
    }
  }

  /** The time to a picture of the page, less that to a picture of an empty one. */
  private static String opening(Path report, Path scratch)
      throws IOException, InterruptedException {
    if (!Files.exists(Path.of("/usr/bin/chromium"))) {
      return "not run: install Debian's package chromium";
    }
    Path empty = Files.writeString(scratch.resolve("empty.html"), "<!DOCTYPE html>");
    return Markdown.seconds(pictured(report, scratch) - pictured(empty, scratch));
  }

  private static double pictured(Path page, Path scratch) throws IOException, InterruptedException {
    List<String> words =
        new ArrayList<>(
            List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-background-networking",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--window-size=1400,900",
                "--user-data-dir=" + scratch.resolve("profile"),
                "--screenshot=" + scratch.resolve("page.png"),
                page.toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      words.add("--no-sandbox");
    }
    return Speed.medianTime(3, scratch, words.toArray());
  }
}
