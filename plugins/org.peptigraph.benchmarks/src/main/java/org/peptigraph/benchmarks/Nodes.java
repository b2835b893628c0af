package org.peptigraph.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The time of the nodes on the KNIME in KNIME_HOME, as the KNIME tests' TimeNodes measures it. */
final class Nodes {
  private static final String MODULE = "plugins/org.peptigraph.knime.tests";

  private Nodes() {}

  static void run(Path scratch) throws IOException, InterruptedException {
    Markdown.table(
        "The KNIME nodes on 10 million PSMs",
        "Node",
        "Rows of its first table",
        "Time",
        "CPU time",
        "Highest heap",
        "So far, times `infer`");
    String home = System.getenv("KNIME_HOME");
    if (home == null) {
      Markdown.row(
          "not run: set KNIME_HOME to the folder that holds knime.ini", "-", "-", "-", "-", "-");
      return;
    }
    Path search = Speed.simulate(scratch, 10);
    double infer = Speed.median(3, scratch, "infer", search);
    Markdown.row("`infer` on the command line", "-", Markdown.seconds(infer), "-", "-", "1.0");
    Speed.time(
        scratch,
        "mvn",
        "-B",
        "verify",
        "-Dknime.home=" + home,
        "-Dpeptigraph.search=" + search,
        "-Dtest=none",
        "-Dsurefire.failIfNoSpecifiedTests=false",
        "-Dit.test=TimeNodes");
    double soFar = 0;
    for (String row : Files.readAllLines(Path.of(MODULE, "target/knime/times.md"))) {
      soFar += Double.parseDouble(row.split("\\|", -1)[3].replace("s", "").strip());
      System.out.println(row + " " + Markdown.decimals(soFar / infer, 1) + " |");
    }
  }
}
