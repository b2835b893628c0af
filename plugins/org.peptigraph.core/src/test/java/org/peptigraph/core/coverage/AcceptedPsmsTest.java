package org.peptigraph.core.coverage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.RecordingMonitor;
import org.peptigraph.core.Rows;
import org.peptigraph.core.coverage.RunSeries.Run;

class AcceptedPsmsTest {
  private final RecordingMonitor monitor = new RecordingMonitor();

  private AcceptedPsms filter(double fdr, String header, String... rows) {
    List<String> names = List.of(header.split(",", -1));
    PsmLayout layout =
        new PsmLayout(
            names.indexOf("run"),
            names.indexOf("scan"),
            names.indexOf("peptide"),
            names.indexOf("q"),
            names.indexOf("score"),
            Math.max(names.indexOf("p"), names.indexOf("PEP")),
            names.indexOf("decoy"),
            names.indexOf("proteins"));
    return AcceptedPsms.of(Rows.table(header, rows), layout, fdr, monitor);
  }

  @Test
  void eachRunUsesTheBestEvidenceThatItHas() {
    AcceptedPsms accepted =
        filter(
            0.05,
            "run,peptide,q,p,decoy",
            "a,A,0.01,0.1,",
            "a,B,0.04,0.1,",
            "a,X,0.04,0.1,true",
            "a,C,0.06,1,",
            "b,A,,1,",
            "b,B,,0.98,",
            "b,C,,0.9,",
            "b,D,,0.8,");

    assertThat(accepted.basis()).isEqualTo("the search's q-values; probabilities");
    assertThat(accepted.runs()).extracting(Run::psms).containsExactly(2, 3);
    assertThat(accepted.runs().get(1).falsePsms()).isCloseTo(0.12, within(1e-12));
    assertThat(monitor.warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void decoysSetTheCutoffWhicheverEndOfTheScoreIsGood(int sign) {
    // 20 targets, a decoy, 4 targets, and then decoys: (1 + 1) / 24 is within 10%.
    String[] rows =
        IntStream.range(0, 32)
            .mapToObj(
                i ->
                    "P"
                        + i
                        + ","
                        + -sign * i
                        + ","
                        + (i == 20 || (i > 24 && i != 29) ? "DECOY_A" : "A;DECOY_B"))
            .toArray(String[]::new);
    AcceptedPsms accepted = filter(0.1, "peptide,score,proteins", rows);

    assertThat(accepted.basis()).isEqualTo("decoys and scores");
    assertThat(accepted.runs().get(0).psms()).isEqualTo(24);
    assertThat(accepted.runs().get(0).falsePsms()).isCloseTo(2, within(1e-12));
  }

  @Test
  void aPepIsTurnedRound() {
    assertThat(filter(0.01, "peptide,PEP", "A,0", "B,0.001", "C,0.99").runs().get(0).psms())
        .isEqualTo(2);
  }

  @Test
  void psmsAreOrderedByScan() {
    assertThat(
            filter(0.01, "peptide,scan,q", "A,scan=100,0", "B,scan=9,0", "C,scan=20,0")
                .runs()
                .get(0)
                .peptides())
        .containsExactly(1, 2, 0);
  }

  @ParameterizedTest
  @CsvSource({
    "17, 17", "controllerType=0 controllerNumber=1 scan=166, 166", "index=4, 4",
    "run_2.03764.03764.3, 3764", "target_0_8118_3_1, 8118", "first, -1"
  })
  void findsScanNumbers(String spectrum, int scan) {
    assertThat(ScanNumbers.of(spectrum)).isEqualTo(scan);
  }

  @Test
  void nothingIsDroppedInSilence() {
    filter(0.01, "run,peptide,q", "a,A,0", "a,,0", "a,B,", "b,A,0.5", "c,A,");

    assertThat(monitor.warnings)
        .satisfiesExactly(
            warning -> assertThat(warning).contains("no peptide: 1 (row 2)"),
            warning -> assertThat(warning).contains("lack the value", "row 3"),
            warning -> assertThat(warning).contains("Runs left out", "(b)"),
            warning -> assertThat(warning).contains("already filtered", "(c)"));
  }

  @Test
  void saysWhatIsWrong() {
    assertThatThrownBy(() -> filter(0.01, "peptide,q")).hasMessage("The table has no PSMs.");
    assertThatThrownBy(() -> filter(0.01, "peptide,q", "A,0.2"))
        .hasMessageContaining("No target PSM passes");
    assertThatThrownBy(() -> filter(0.01, "peptide,p", "A,35"))
        .hasMessageContaining("row 1, column 'p': '35'");
  }

  @Test
  void countsTheTrypticPeptidesOfTargets(@TempDir Path folder) throws IOException {
    // The pieces are AAAAAAK, CCKPCCCR, DK and EEEEEEE: all joins of up to three, but for DK alone.
    String sequence = "\nAAAAAAKCCKPCCCRDKEEEEEEE\n";
    Path fasta =
        Files.writeString(
            folder.resolve("a.fasta"), ">A" + sequence + ">B" + sequence + ">DECOY_A\nGGGGGGGGK\n");

    assertThat(TrypticDigest.countPeptides(fasta, Monitor.SILENT)).isEqualTo(8);
  }
}
