package org.peptigraph.core.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.peptigraph.core.Graphs;
import org.peptigraph.core.RecordingMonitor;
import org.peptigraph.core.graph.GraphOptions.Combine;
import org.peptigraph.core.graph.GraphOptions.Proteins;

class GraphBuilderTest {
  private static final List<Match> FORMS =
      List.of(
          new Match("K.PEM[15.99]TIDEK.A", 2, "B", 0.5, false),
          new Match("PEMTIDEK", 3, "A", 0.75, false),
          new Match("PEMTLDEK", 3, "C", 0.25, false));

  private final RecordingMonitor monitor = new RecordingMonitor();

  private ProteinGraph build(GraphOptions options, List<Match> matches) {
    GraphBuilder builder = new GraphBuilder(options);
    matches.forEach(builder::add);
    return builder.build(monitor);
  }

  private static GraphOptions identity(boolean modifications, boolean charges, boolean mergeIl) {
    return new GraphOptions(0, modifications, charges, mergeIl, Combine.BEST, Proteins.UNION, "");
  }

  private static GraphOptions merging(double cutOff, Combine combine, Proteins proteins) {
    return new GraphOptions(cutOff, false, false, false, combine, proteins, "");
  }

  @Test
  void aPeptideIsItsBareSequenceWithItsBestProbabilityAndAllItsProteins() {
    ProteinGraph graph = build(GraphOptions.DEFAULTS, FORMS);
    assertThat(graph.peptides())
        .containsExactly(new Peptide("PEMTIDEK", 0.75, 2), new Peptide("PEMTLDEK", 0.25, 1));
    assertThat(graph.proteinsOf(0)).containsExactly(0, 1);
    assertThat(graph.groups().count()).isEqualTo(2);
    assertThat(graph.isUnique(0)).isTrue();
  }

  @Test
  void formsAndChargesCanCountApart() {
    assertThat(build(identity(true, false, false), FORMS).peptides())
        .extracting(Peptide::name)
        .containsExactly("PEMTIDEK", "PEMTLDEK", "PEM[15.99]TIDEK");
    assertThat(build(identity(false, true, true), FORMS).peptides())
        .containsExactly(new Peptide("PEMTLDEK/2", 0.5, 1), new Peptide("PEMTLDEK/3", 0.75, 2));
  }

  @Test
  void matchesCanCombineInOtherWays() {
    assertThat(
            build(merging(0, Combine.MEAN, Proteins.UNION), FORMS).peptides().get(0).probability())
        .isEqualTo(0.625);
    ProteinGraph graph = build(merging(0, Combine.ANY, Proteins.BEST_MATCH), FORMS);
    assertThat(graph.peptides().get(0).probability()).isEqualTo(0.875);
    assertThat(graph.proteins()).extracting(Protein::accession).containsExactly("A", "C");
  }

  @Test
  void theCutOffIsStrictButZeroKeepsEverything() {
    assertThat(build(merging(0.25, Combine.BEST, Proteins.UNION), FORMS).proteins()).hasSize(2);
    assertThat(Graphs.of("A 0").peptides()).hasSize(1);
  }

  @Test
  void aGroupOrPeptideWithAnyTargetIsATarget() {
    ProteinGraph graph = Graphs.of("A;DECOY_B 1", "DECOY_C 1", "REV1_MOUSE 1");
    assertThat(graph.proteins())
        .extracting(Protein::decoy)
        .containsExactly(false, true, true, false);
    assertThat(graph.decoyGroups()).containsExactly(false, true, false);
    assertThat(graph.isDecoyPeptide(0)).isFalse();
    assertThat(graph.isDecoyPeptide(1)).isTrue();
  }

  @Test
  void aDecoyWithItsTargetsNameStaysApart() {
    ProteinGraph graph =
        build(
            GraphOptions.DEFAULTS,
            List.of(new Match("AK", 0, "P1", 1, false), new Match("KA", 0, "P1", 0.2, true)));
    assertThat(graph.proteins())
        .extracting(Protein::accession, Protein::decoy)
        .containsExactly(tuple("DECOY_P1", true), tuple("P1", false));
    assertThat(monitor.warnings).singleElement().asString().contains("P1");
  }

  @Test
  void whatIsSkippedIsReported() {
    ProteinGraph graph =
        build(
            GraphOptions.DEFAULTS,
            List.of(new Match("AK", 0, "", 1, false), new Match("123", 0, "P", 1, false)));
    assertThat(graph.peptides()).isEmpty();
    assertThat(monitor.warnings)
        .hasSize(2)
        .anyMatch(w -> w.contains("AK"))
        .anyMatch(w -> w.contains("123"));
  }
}
