package org.peptigraph.core.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.Rows;
import org.peptigraph.core.table.Column;
import org.peptigraph.core.table.Table;

class TsvWriterTest {
  @TempDir Path folder;

  @Test
  void writesEveryTypeAndDisarmsFormulas() throws IOException {
    Table table =
        Table.of(
            List.of(Column.text("t"), Column.whole("w"), Column.real("r"), Column.flag("f")),
            List.of(
                new Object[] {"=1+1", 2, 0.1 + 0.2, true},
                new Object[] {"-1.5", null, Double.NaN, false},
                new Object[] {"@a\tb", -1, -1e-300, null}));
    StringWriter text = new StringWriter();
    TsvWriter.write(table, text);
    assertThat(text.toString().replace('\t', '~').lines())
        .containsExactly(
            "t~w~r~f",
            "'=1+1~2~0.30000000000000004~true",
            "-1.5~~~false",
            "\"'@a~b\"~-1~-1.0E-300~");
  }

  @Test
  void anyTextReadsBackAsItWas() throws IOException {
    Random random = new Random(1);
    String alphabet = "=+-@'\"#,;\t\r\n <>1aé";
    List<Object[]> rows = new ArrayList<>();
    while (rows.size() < 5000) {
      String cell =
          random
              .ints(1 + random.nextInt(6), 0, alphabet.length())
              .mapToObj(i -> alphabet.substring(i, i + 1))
              .collect(Collectors.joining())
              .strip();
      if (!cell.isEmpty()) {
        rows.add(new Object[] {cell, cell});
      }
    }
    Table table = Table.of(List.of(Column.text("protein"), Column.text("=name")), rows);
    Path file = folder.resolve("t.tsv");
    try (OutputStream out = Files.newOutputStream(file)) {
      TsvWriter.write(table, out);
    }
    assertThat(Rows.of(TextTables.read(file, Monitor.SILENT))).isEqualTo(Rows.of(table));
  }
}
