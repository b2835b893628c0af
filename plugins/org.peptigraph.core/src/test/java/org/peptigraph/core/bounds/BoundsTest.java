package org.peptigraph.core.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.peptigraph.core.Graphs;
import org.peptigraph.core.InputException;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.RecordingMonitor;
import org.peptigraph.core.bounds.BoundsOptions.Sharing;
import org.peptigraph.core.bounds.BoundsResult.Group;
import org.peptigraph.core.graph.ProteinGraph;

class BoundsTest {
  private static final BoundsOptions UNADJUSTED =
      new BoundsOptions(false, OptionalDouble.empty(), 1, Sharing.GROUPS);
  private static final BoundsOptions BY_ACCESSION =
      new BoundsOptions(false, OptionalDouble.empty(), 1, Sharing.ACCESSIONS);

  @Test
  void figure2OfThePaper() {
    List<Group> groups = groups(Graphs.of("A 0.9", "A;B 0.9", "A;B 0.9"), UNADJUSTED);
    assertThat(groups.get(0).estimate()).isCloseTo(0.984, within(5e-4));
    assertThat(groups.get(0).width()).isCloseTo(0.029, within(5e-4));
    assertThat(groups).extracting(Group::parent).containsExactly(-1, 0);
  }

  /** The tolerance allows for the table's rounding of the input, which is steep near 1. */
  @ParameterizedTest
  @CsvSource({
    "12, 0.9971, 0.0650, 0.0011",
    "12, 0.9243, 0.0024, 0.00005",
    "12, 0.8864, 0.0016, 0.00005",
    "7, 0.9517, 0.2548, 0.0002",
    "7, 0.9417, 0.2190, 0.0002",
    "7, 0.8248, 0.0755, 0.00005"
  })
  void table5OfThePaper(double lambda1, double before, double after, double tolerance) {
    Group group = groups(Graphs.of("A " + before), adjusted(lambda1, 1)).get(0);
    assertThat(group.estimate()).isCloseTo(after, within(tolerance));
    assertThat(group.width()).isZero();
  }

  @Test
  void thePapersThreeUniquePeptides() {
    assertThat(groups(Graphs.of("A 0.97", "A 0.97", "A 0.97"), UNADJUSTED).get(0).estimate())
        .isCloseTo(0.999973, within(1e-12));
  }

  @Test
  void eachFormulaIsEquation1UnderItsAssumption() {
    Random random = new Random(1);
    for (int trial = 0; trial < 50; trial++) {
      ProteinGraph graph = Graphs.random(random, 8, 10, 3);
      List<Group> groups = groups(graph, BY_ACCESSION);
      for (int index = 0; index < groups.size(); index++) {
        int[] peptides = graph.peptidesOf(graph.groups().first(index));
        double strict = 0;
        double mild = 0;
        double loose = 0;
        for (int right = 0; right < 1 << peptides.length; right++) {
          double weight = 1;
          double equation8 = 1;
          double equation14 = 1;
          for (int i = 0; i < peptides.length; i++) {
            double p = graph.peptides().get(peptides[i]).probability();
            int n = graph.proteinCountOf(peptides[i]);
            boolean isRight = ((right >> i) & 1) == 1;
            weight *= isRight ? p : 1 - p;
            equation8 *= isRight ? (n - 1.0) / n : 1;
            equation14 *= isRight ? (Math.pow(2, n - 1) - 1) / (Math.pow(2, n) - 1) : 1;
          }
          strict += weight * equation8;
          mild += weight * equation14;
          loose += right == 0 ? weight : 0;
        }
        Group group = groups.get(index);
        assertThat(new double[] {group.lower(), group.estimate(), group.upper(), group.width()})
            .containsExactly(
                new double[] {1 - strict, 1 - mild, 1 - loose, strict - loose}, within(1e-12));
        assertThat(group.estimate()).isBetween(group.lower(), group.upper());
        assertThat(group.logOdds()).isFinite();
      }
    }
  }

  @Test
  void aPeptideOfThousandsOfProteinsCountsHalf() {
    String proteins =
        IntStream.range(0, 3000).mapToObj(i -> "P" + i).collect(Collectors.joining(";"));
    ProteinGraph graph = Graphs.of(proteins + " 0.8");
    assertThat(groups(graph, BY_ACCESSION).get(0).estimate()).isCloseTo(0.4, within(1e-15));
    assertThat(groups(graph, UNADJUSTED).get(0).estimate()).isCloseTo(0.8, within(1e-15));
  }

  @Test
  void scoresSeparateEstimatesThatRoundToOne() {
    double previous = 0;
    for (int count : new int[] {1, 2, 30, 2000}) {
      ProteinGraph graph = Graphs.of(Collections.nCopies(count, "A 1").toArray(String[]::new));
      Group group = groups(graph, adjusted(60, 1)).get(0);
      assertThat(group.estimate()).isEqualTo(1);
      assertThat(group.logOdds()).isFinite().isGreaterThan(previous);
      previous = group.logOdds();
    }
  }

  @Test
  void lambda1IsTheMeanOverProteinsWithTwoUniquePeptides() {
    ProteinGraph graph =
        Graphs.of("A 1", "A 1", "A 1", "B;C 1", "B;C 1", "A;B;C 1", "D 1", "A;D 1");
    assertThat(Bounds.run(graph, BoundsOptions.DEFAULTS, Monitor.SILENT).lambda1()).hasValue(2.5);
    BoundsOptions high = new BoundsOptions(true, OptionalDouble.empty(), 3, Sharing.GROUPS);
    assertThatThrownBy(() -> groups(graph, high))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("estimated as 2.5");
    assertThatThrownBy(() -> adjusted(2, 2)).hasMessageContaining("must exceed lambda2");
  }

  @Test
  void withoutSuchProteinsNothingIsAdjusted() {
    RecordingMonitor monitor = new RecordingMonitor();
    BoundsResult result = Bounds.run(Graphs.of("A 0.7", "B 0.2"), BoundsOptions.DEFAULTS, monitor);
    assertThat(result.lambda1()).isEmpty();
    assertThat(result.groups().get(0).estimate()).isCloseTo(0.7, within(1e-15));
    assertThat(monitor.warnings).singleElement().asString().contains("not adjusted");
  }

  private static BoundsOptions adjusted(double lambda1, double lambda2) {
    return new BoundsOptions(true, OptionalDouble.of(lambda1), lambda2, Sharing.GROUPS);
  }

  private static List<Group> groups(ProteinGraph graph, BoundsOptions options) {
    return Bounds.run(graph, options, Monitor.SILENT).groups();
  }
}
