package org.peptigraph.knime.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.node.BufferedDataTable;
import org.peptigraph.core.step.Port;
import org.peptigraph.core.table.Cells;

/** The tables that the command line wrote, as the values that nodes must give. */
record CommandLine(Path results) {
  /** Runs in the example's folder. */
  static CommandLine run(Path folder, Object... arguments) throws Exception {
    Path results = Files.createTempDirectory(folder, "cli");
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-jar",
                Checkout.ROOT
                    .resolve("plugins/org.peptigraph.cli/target/peptigraph.jar")
                    .toString()));
    Arrays.stream(arguments).forEach(argument -> command.add(argument.toString()));
    command.addAll(List.of("--out", results.toString()));
    Process process =
        new ProcessBuilder(command)
            .directory(Checkout.EXAMPLE.toFile())
            .redirectErrorStream(true)
            .start();
    String console = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(console).isZero();
    return new CommandLine(results);
  }

  Path table(String name) {
    return results.resolve(name + ".tsv");
  }

  /** Every cell of the node's tables of these names must be the command line's, to the last bit. */
  void assertSameAs(Ours kind, Placed node, String... names) throws Exception {
    List<String> ports = List.of(Release.ports(kind.step().outputs()));
    for (String name : names) {
      BufferedDataTable table = node.table(ports.indexOf(Port.Kind.TABLE + " " + name));
      List<String> lines = Files.readAllLines(table(name));
      assertThat(table.getSpec().getColumnNames())
          .as(name)
          .containsExactly(lines.get(0).split("\t", -1));
      assertThat(table.size()).as(name).isPositive().isEqualTo(lines.size() - 1);
      int line = 1;
      for (DataRow row : table) {
        String[] expected = lines.get(line++).split("\t", -1);
        for (int column = 0; column < expected.length; column++) {
          if (!matches(row.getCell(column), expected[column])) {
            throw new AssertionError(
                name + ", line " + line + ": " + row + " is not " + List.of(expected));
          }
        }
      }
    }
  }

  private static boolean matches(DataCell cell, String expected) {
    if (cell.isMissing()) {
      return expected.isEmpty();
    }
    if (cell instanceof DoubleCell real) {
      return real.getDoubleValue() == Cells.number(expected);
    }
    // The command line guards text that a spreadsheet would take for a formula.
    return expected.equals(cell.toString()) || expected.equals("'" + cell);
  }
}
