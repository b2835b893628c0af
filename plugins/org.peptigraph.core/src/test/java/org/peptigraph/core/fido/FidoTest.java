package org.peptigraph.core.fido;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.peptigraph.core.BruteForce;
import org.peptigraph.core.Graphs;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.RecordingMonitor;
import org.peptigraph.core.fido.FidoOptions.Search;
import org.peptigraph.core.fido.FidoParameters.Paper;
import org.peptigraph.core.graph.ProteinGraph;
import org.peptigraph.core.inference.Posteriors.Group;
import org.peptigraph.core.inference.SolverOptions;

class FidoTest {
  private static final Paper USUAL = new Paper(0.1, 0.01, 0.5, 0.1);
  private static final OptionalDouble FREE = OptionalDouble.empty();

  private static FidoOptions splitting(Paper point) {
    FidoOptions fixed = FidoOptions.of(point);
    return new FidoOptions(
        fixed.search(), fixed.alpha(), fixed.beta(), fixed.gamma(), FREE, true, fixed.solver());
  }

  private static Group group(double probability, double score) {
    return new Group(probability, probability, score, true, 0);
  }

  @Test
  void proteinsAndPeptidesFollowThePapersEquation() {
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      ProteinGraph graph = Graphs.random(random, 9, 10, 5);
      double alpha = 0.01 + 0.9 * random.nextDouble();
      double beta = trial % 2 * 0.05;
      BruteForce.Factor there =
          (j, k) ->
              graph.peptides().get(j).probability()
                  / 0.2
                  * (1 - (1 - beta) * Math.pow(1 - alpha, k));
      BruteForce.Factor factor =
          (j, k) ->
              there.of(j, k)
                  + (1 - graph.peptides().get(j).probability())
                      / 0.8
                      * (1 - beta)
                      * Math.pow(1 - alpha, k);
      BruteForce truth = new BruteForce(graph, 0.3, factor);
      FidoResult result =
          Fido.run(graph, FidoOptions.of(new Paper(alpha, beta, 0.3, 0.2)), Monitor.SILENT);

      for (int i = 0; i < graph.proteins().size(); i++) {
        assertThat(result.posteriors().groups().get(graph.groups().of(i)).memberProbability())
            .isCloseTo(truth.any(i), within(1e-11));
      }
      for (int j = 0; j < graph.peptides().size(); j++) {
        assertThat(result.peptidePosteriors().applyAsDouble(j))
            .isCloseTo(truth.mean(j, (i, k) -> there.of(i, k) / factor.of(i, k)), within(1e-11));
      }
    }
  }

  @Test
  void theGridsAreThePapers() {
    assertThat(GridSearch.points(FidoOptions.of(Search.GRID), false, 0.1)).hasSize(54);
    assertThat(GridSearch.points(FidoOptions.of(Search.FINE_GRID), true, 0.1))
        .hasSize(16 * 17 * 9)
        .startsWith(new Paper(0.01, 0, 0.1, 0.1))
        .endsWith(new Paper(0.76, 0.8, 0.9, 0.1));
  }

  @Test
  void theObjectiveOfASmallList() {
    List<Group> groups = List.of(group(1, 3), group(0.9, 2), group(0.5, 1));
    // The estimated FDR runs to 0.05 with half of the list decoys, then to 0.1 with a third.
    double mse =
        (Math.pow(0.5, 3)
                - Math.pow(0.45, 3)
                + Math.pow(1 / 3.0 - 0.05, 3)
                - Math.pow(1 / 3.0 - 0.1, 3))
            / 3
            / 0.1;
    double roc50 = (1 + 49 * 2) / 50.0 / 2;
    assertThat(GridSearch.objective(groups, new boolean[] {false, true, false}))
        .isCloseTo(0.85 * mse - 0.15 * roc50, within(1e-12));
  }

  @Test
  void aGivenParameterIsHeldWhileTheOthersAreSearched() {
    FidoOptions options =
        new FidoOptions(
            Search.RECOMMENDED,
            OptionalDouble.of(0.33),
            FREE,
            FREE,
            FREE,
            false,
            SolverOptions.DEFAULTS);
    FidoResult result = Fido.run(Graphs.of("A 0.99", "DECOY_A 0.2"), options, Monitor.SILENT);
    assertThat(result.chosenBy()).isEqualTo("grid");
    assertThat(((Paper) result.parameters()).alpha()).isEqualTo(0.33);
  }

  @Test
  void decoysThatOnlyShareATargetsPeptideAreNoneToSearchBy() {
    ProteinGraph graph = Graphs.of("A 0.99", "A;DECOY_B 0.9");
    assertThat(Fido.run(graph, FidoOptions.of(Search.GRID), Monitor.SILENT).chosenBy())
        .isEqualTo("likelihood");
  }

  @ParameterizedTest
  @EnumSource(Search.class)
  void everySearchCopesWithDegenerateGraphs(Search search) {
    for (ProteinGraph graph :
        List.of(Graphs.of(), Graphs.of("A 1"), Graphs.of("A 0"), Graphs.of("DECOY_A 0.5"))) {
      FidoResult result = Fido.run(graph, FidoOptions.of(search), Monitor.SILENT);
      assertThat(result.posteriors().groups())
          .hasSameSizeAs(graph.proteins())
          .allSatisfy(group -> assertThat(group.probability()).isBetween(0.0, 1.0));
    }
  }

  /** A row of 24 proteins, too long to enumerate, with one weak link in the middle. */
  private static ProteinGraph row(double weakLink) {
    List<String> peptides = new ArrayList<>(List.of("Z 0.9"));
    for (int i = 10; i < 33; i++) {
      peptides.add("P" + i + ";P" + (i + 1) + " " + (i == 21 ? weakLink : 0.9));
    }
    return Graphs.of(peptides.toArray(String[]::new));
  }

  @Test
  void splittingAtAPeptideOfProbabilityZeroChangesNothing() {
    List<Group> exact =
        Fido.run(row(0), FidoOptions.of(USUAL), Monitor.SILENT).posteriors().groups();
    List<Group> split = Fido.run(row(0), splitting(USUAL), Monitor.SILENT).posteriors().groups();
    for (int g = 0; g < exact.size(); g++) {
      assertThat(split.get(g).probability()).isCloseTo(exact.get(g).probability(), within(1e-12));
    }
  }

  @Test
  void splittingElsewhereIsFlaggedAsApproximate() {
    RecordingMonitor monitor = new RecordingMonitor();
    List<Group> exact = Fido.run(row(0.8), FidoOptions.of(USUAL), monitor).posteriors().groups();
    List<Group> split = Fido.run(row(0.8), splitting(USUAL), monitor).posteriors().groups();
    assertThat(split.get(11).probability()).isGreaterThan(exact.get(11).probability() + 0.01);
    assertThat(split.subList(0, 24)).noneMatch(Group::exact);
    assertThat(split.get(24)).isEqualTo(exact.get(24));
    assertThat(monitor.warnings).singleElement().asString().contains("approximate");
  }
}
