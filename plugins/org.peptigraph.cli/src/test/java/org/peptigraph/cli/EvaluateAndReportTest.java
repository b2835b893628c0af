package org.peptigraph.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvaluateAndReportTest {
  private static final Path EXAMPLE =
      Path.of(System.getProperty("peptigraph.root", "../.."), "test-workflows/example");

  @TempDir Path folder;

  private Path run(String out, String command, Path input, String flag, String value) {
    StringWriter messages = new StringWriter();
    PrintWriter writer = new PrintWriter(messages);
    String[] args = {
      command, input.toString(), flag, value, "--out", folder.resolve(out).toString()
    };
    assertThat(Main.run(args, writer, writer)).as(messages::toString).isZero();
    return folder.resolve(out);
  }

  private static String groupsFound(Path facts) throws IOException {
    String name = "groups_at_1_percent_fdr\t";
    return Files.readAllLines(facts).stream()
        .filter(line -> line.startsWith(name))
        .findFirst()
        .orElseThrow()
        .substring(name.length());
  }

  @Test
  void theReportAndTheEvaluatorAgreeWithInfer() throws IOException {
    Path one = run("one", "infer", EXAMPLE.resolve("search"), "--threads", "1");
    Path three = run("three", "infer", EXAMPLE.resolve("search"), "--threads", "3");
    Path judged = run("judged", "evaluate", one.resolve("proteins.tsv"), "--q-values", "table");

    String groups = groupsFound(one.resolve("fit.tsv"));
    assertThat(one.resolve("report.html"))
        .hasSameBinaryContentAs(three.resolve("report.html"))
        .content(UTF_8)
        .contains("<h1>" + groups + " protein groups");
    assertThat(groupsFound(judged.resolve("summary.tsv"))).isEqualTo(groups);
    assertThat(judged.resolve("roc.png")).isNotEmptyFile();
  }

  @Test
  void aRuntimeWithoutGraphicsStillWritesTablesAndSvg() throws IOException, InterruptedException {
    Path proteins = Files.writeString(folder.resolve("in.tsv"), "protein\tscore\nA\t2\nrev_B\t1\n");
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--limit-modules=java.base,java.xml",
                "--class-path=" + System.getProperty("java.class.path"),
                Main.class.getName(),
                "evaluate",
                proteins.toString(),
                "--out=" + folder)
            .redirectErrorStream(true)
            .start();

    String messages = new String(java.getInputStream().readAllBytes(), UTF_8);

    assertThat(java.waitFor()).as(messages).isZero();
    assertThat(messages).containsOnlyOnce("Warning: PNG images cannot be drawn");
    assertThat(folder.resolve("summary.tsv")).content(UTF_8).contains("auc\t1.0");
    assertThat(folder.resolve("roc.svg")).content(UTF_8).contains("AUC 1.000");
  }
}
