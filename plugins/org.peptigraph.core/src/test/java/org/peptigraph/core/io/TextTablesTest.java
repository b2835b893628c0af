package org.peptigraph.core.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.peptigraph.core.InputException;
import org.peptigraph.core.RecordingMonitor;
import org.peptigraph.core.Rows;
import org.peptigraph.core.table.Table;

class TextTablesTest {
  private static final String CLEAN =
      "protein\tgene\ttpm\nP1\tMüller\t0.25\nP2\tG2\t1234.5\nP3\tG3\t\n";
  private static final List<String> EXPECTED =
      List.of("P1 Müller 0.25", "P2 G2 1234.5", "P3 G3 NaN");

  @TempDir Path folder;
  private final RecordingMonitor monitor = new RecordingMonitor();

  static Stream<String> spellings() {
    String csv = CLEAN.replace('\t', ',');
    return Stream.of(
        CLEAN,
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace('\n', '\r'),
        CLEAN.substring(0, CLEAN.length() - 1),
        "\ufeff" + CLEAN,
        csv,
        csv.replace(",", " , "),
        CLEAN.replace('\t', ';').replace('.', ','),
        CLEAN.replace('.', ',').replace("1234", "1.234"),
        CLEAN.replace("1234", "1,234"),
        CLEAN.replace("0.25", "25 %").replace("G3\t", "G3\t#N/A"),
        CLEAN.replace("G3\t", "G3\tNA").replace("\t", " \t\u00a0"),
        CLEAN.replace("G3\t", "G3\tNA").replace("\t", "   "),
        csv.replaceAll("[^,\n]+", "\"$0\""),
        csv.replace("0.25", "\"0,25\"").replace("1234.5", "\"1234,5\""),
        "\n\n" + csv.replace("\n", "\n,,\n\n"),
        csv.replace("\n", ",,\n"),
        "sep=,\n" + csv,
        "# from a, b; c\n#\n" + CLEAN.replace("P2", "# checked\nP2") + "# end\n",
        "#" + CLEAN,
        "Table 1\n#" + CLEAN,
        "Details\t\tValues\n#" + CLEAN,
        "#Protein\tIts gene\tLevel\n" + CLEAN,
        "Supplementary table 3\n\n" + CLEAN,
        "Supplementary table 3,,\n,,\n" + csv,
        "Exported by Ann, Bo, and Cy\n" + csv,
        CLEAN.replace("\nP2", "\nprotein\tgene\ttpm\nP2"),
        CLEAN.replace("protein\tgene", "PROTEIN\tGene"));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void readsATableHoweverItWasSaved(String text) {
    assertThat(rows(read(text))).isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM"})
  void readsWideEncodingsAlsoWhenGzipped(String encoding) {
    byte[] bytes = CLEAN.getBytes(Charset.forName(encoding));
    assertThat(rows(read(bytes))).isEqualTo(EXPECTED);
    assertThat(rows(read(TestFiles.gzip(bytes)))).isEqualTo(EXPECTED);
    assertThat(monitor.warnings).isEmpty();
  }

  @Test
  void saysOnceThatItGuessedTheCodePage() {
    Table table = read(CLEAN.getBytes(ISO_8859_1));
    assertThat(rows(table)).isEqualTo(EXPECTED).isEqualTo(rows(table));
    assertThat(monitor.warnings).singleElement().asString().contains("line 2", "Windows-1252");
  }

  @Test
  void keepsTheUtf8AroundAStrayByte() {
    byte[] bytes = CLEAN.replace("ller", "ll?r").getBytes(UTF_8);
    bytes[CLEAN.indexOf("er\t0") + 1] = (byte) 0xe9;
    assertThat(rows(read(bytes))).startsWith("P1 Müllér 0.25");
  }

  @Test
  void takesTheMeaningOfAnAmbiguousNumberFromItsNeighboursOrRefusesIt() {
    assertThat(rows(read("a~b~c\nP~G~1,234\nP~G~0,5\n"))).startsWith("P G 1.234");
    assertThat(rows(read("a~b~c\nP~G~1,234\nP~G~0.5\n"))).startsWith("P G 1234.0");
    assertThat(rows(read("a;b;c\nP;G;1,234\n"))).startsWith("P G 1.234");
    assertThatThrownBy(() -> rows(read("a~b~c\nP~G~1,234\nP~G~7\n")))
        .hasMessageContainingAll("t.txt, line 2", "'c'", "'1,234'", "decimal comma");
  }

  @Test
  void readsTheRowNamesOfR() {
    Table table = read("\"protein\" \"tpm\"\n\"1\" \"P1\" 3\n\"2\" \"P2\" 4\n");
    assertThat(Rows.of(table).get(1)).containsEntry("protein", "P2").containsEntry("tpm", "4");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "protein,gene\n", "Protein stable ID,Gene name\n", "Genes of our proteins\n"})
  void tellsAHeaderFromData(String top) {
    Path file = TestFiles.write(folder, "genes", top + "protein_1,GENE1\n##P2,geneB\n");
    List<String> genes = new ArrayList<>();
    TextTables.read(file, List.of("protein", "gene"), monitor)
        .forEach(row -> genes.add(row.text(1)));
    assertThat(genes).containsExactly("GENE1", "geneB");
  }

  @Test
  void aGeneThatIsAlsoAWordMakesNoHeader() {
    Path file = TestFiles.write(folder, "genes", "P1,ACC\nP2,ALB\n");
    assertThat(Rows.byKey(TextTables.read(file, List.of("protein", "gene"), monitor)))
        .containsOnlyKeys("P1", "P2");
  }

  @Test
  void keepsRowsWholeAcrossBuffers() {
    String row = "P1,\"a \"\"b\"\", c\",0.5\r\n";
    assertThat(rows(read("protein,gene,tpm\r\n" + row.repeat(70_000))))
        .hasSize(70_000)
        .containsOnly("P1 a \"b\", c 0.5");
  }

  @Test
  void takesAStrayQuoteLiterally() {
    assertThat(rows(read("a~b~c\nP1~\"G~1\nP2~\"x\" y~2\n")))
        .containsExactly("P1 \"G 1.0", "P2 \"x\" y 2.0");
  }

  @Test
  void namesWhatIsWrong() {
    byte[] packed = TestFiles.gzip(CLEAN.getBytes(UTF_8));
    assertRefused(new byte[0], "t.txt is empty");
    assertRefused(Arrays.copyOf(packed, packed.length - 12), "truncated gzip");
    assertRefused("PK\3\4....".getBytes(UTF_8), "spreadsheet");
    assertRefused(new byte[] {1, 0, 0, 2, 3}, "binary");
    assertRefused((CLEAN + "P4\tG").getBytes(UTF_8), "line 5", "truncated");
    assertRefused((CLEAN + "P4\tG\t1\t2\n").getBytes(UTF_8), "line 5", "4 cells");
    assertRefused((CLEAN + "P4\tG\thigh\n").getBytes(UTF_8), "line 5", "'tpm'", "'high'");
    assertRefused("A".repeat(17 << 20).getBytes(UTF_8), "line 1", "limit of 16 MiB");
    assertRefused("\t".repeat(2 << 20).getBytes(UTF_8), "line 1", "more cells than the limit");
    assertThatThrownBy(() -> TextTables.read(folder.resolve("no"), monitor))
        .hasMessageContaining("does not exist");
  }

  private void assertRefused(byte[] bytes, String... words) {
    assertThatThrownBy(() -> rows(read(bytes)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
  }

  private Table read(String text) {
    return TextTables.read(TestFiles.write(folder, "t.txt", text), monitor);
  }

  private Table read(byte[] bytes) {
    return TextTables.read(TestFiles.write(folder, "t.txt", bytes), monitor);
  }

  private static List<String> rows(Table table) {
    List<String> rows = new ArrayList<>();
    table.forEach(row -> rows.add(row.text(0) + " " + row.text(1) + " " + row.number(2)));
    return rows;
  }
}
