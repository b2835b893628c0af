package org.peptigraph.core.io.search;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.peptigraph.core.InputException;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.Rows;
import org.peptigraph.core.io.ProteinTables;
import org.peptigraph.core.io.References;
import org.peptigraph.core.io.TestFiles;

/** Whatever happens to a file, it is read or refused with a message. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MutationTest {
  private static final int MUTANTS = Integer.getInteger("mutants", 300);
  private static final List<String> INSERTS =
      List.of(
          "\t",
          "\n",
          "\r",
          "\"",
          "'",
          ",",
          ";",
          "|",
          " ",
          "#",
          "<",
          ">",
          "/>",
          "&",
          "&#0;",
          "[",
          "]",
          "(",
          ".",
          "-",
          "%",
          "\0",
          "\u00ff",
          "NaN",
          "inf",
          "-1",
          "1e999",
          "99999999999",
          "null",
          "DECOY_",
          "<![CDATA[",
          "<!--");

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void searches(SearchFixture format) {
    mutate(format.text(), file -> Rows.of(Reading.of(file).table()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        File Name~Base Sequence~Full Sequence~Accession~Decoy/Contaminant/Target~Score
        r~AK|CK~A[x]K|CK~P1|P2~T|D~1
        r~DK~DK~P1~D~2
        """,
        """
        Spectrum~Peptide~Charge~Expectation~Protein~Gene~Mapped Proteins
        r.1.1.2~AK~2~0.1~P1 a; b~G~rev_P2, P3
        """
      })
  void dialects(String text) {
    mutate(text.replace('~', '\t'), file -> Rows.of(Reading.of(file).table()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Title\n# note\nprotein;probability\n\"sp|P1|A\";0,5\nP2;1.000,0\n",
        "<protein_summary><protein_group probability=\"1\"><protein protein_name=\"P1\""
            + " probability=\"0.5\"><indistinguishable_protein"
            + " protein_name=\"P2\"/></protein></protein_group></protein_summary>"
      })
  void proteinTables(String text) {
    mutate(
        text,
        file ->
            ProteinTables.read(file, Monitor.SILENT)
                .forEach(row -> row.number(row.columns().size() - 1)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {">sp|P1|A Actin\nMAK\nCD*\n>P2\nW\n", "accession\nP1\n['P2', 'P3']\nP4 a, b; c\n"})
  void references(String text) {
    mutate(text, file -> Rows.of(References.read(file, Monitor.SILENT)));
  }

  private void mutate(String text, Consumer<Path> reader) {
    Random random = new Random(text.length());
    int refused = 0;
    for (int i = 0; i < MUTANTS; i++) {
      boolean isPacked = i % 10 == 0;
      StringBuilder mutant =
          new StringBuilder(
              isPacked ? new String(TestFiles.gzip(text.getBytes(UTF_8)), ISO_8859_1) : text);
      for (int edits = 1 + random.nextInt(4); edits > 0 && !mutant.isEmpty(); edits--) {
        edit(mutant, random);
      }
      Path file = TestFiles.write(folder, "mutant", mutant.toString().getBytes(ISO_8859_1));
      try {
        reader.accept(file);
      } catch (InputException e) {
        assertThat(e.getMessage()).contains("mutant");
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError(
            e + " at " + Arrays.asList(e.getStackTrace()).subList(0, 8) + " on:\n" + mutant, e);
      }
    }
    assertThat(refused).as("both outcomes occur").isBetween(1, MUTANTS - 1);
  }

  private static void edit(StringBuilder text, Random random) {
    int from = random.nextInt(text.length());
    int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 4 : 60));
    switch (random.nextInt(8)) {
      case 0 -> text.setLength(from);
      case 1, 2 -> text.delete(from, to);
      case 3 -> text.insert(random.nextInt(text.length()), text.substring(from, to));
      case 4 -> text.setCharAt(from, (char) random.nextInt(256));
      default ->
          text.replace(from, Math.min(to, from + 3), INSERTS.get(random.nextInt(INSERTS.size())));
    }
  }
}
