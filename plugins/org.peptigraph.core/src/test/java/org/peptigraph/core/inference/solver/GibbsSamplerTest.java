package org.peptigraph.core.inference.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.peptigraph.core.Graphs;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.RecordingMonitor;
import org.peptigraph.core.graph.ProteinGraph;
import org.peptigraph.core.inference.Posteriors.Group;
import org.peptigraph.core.inference.SolverOptions;

class GibbsSamplerTest {
  private static Solver.Solution solve(
      ProteinGraph graph, Model model, int budget, Monitor monitor) {
    SolverOptions options = new SolverOptions(budget, 1);
    return (model.emission() == 1
            ? Solver.binary(graph, options, monitor)
            : Solver.counting(graph, options, monitor))
        .solve(model);
  }

  @ParameterizedTest
  @CsvSource({"0.3, 0.01", "0.6, 0", "1, 0.01"})
  void statedErrorsAreThoseThatItMakes(double alpha, double beta) {
    Random random = new Random(5);
    List<Double> deviations = new ArrayList<>();
    for (int trial = 0; trial < 8; trial++) {
      ProteinGraph graph = Graphs.random(random, 24, 30, 4);
      Model model = SolverTest.model(graph, alpha, beta, 0.3);
      Solver.Solution exact = solve(graph, model, 24, Monitor.SILENT);
      Solver.Solution sampled = solve(graph, model, 0, Monitor.SILENT);
      for (int g = 0; g < graph.groups().count(); g++) {
        Group truth = exact.posteriors().groups().get(g);
        Group estimate = sampled.posteriors().groups().get(g);
        assertThat(truth.exact()).isTrue();
        assertThat(estimate.probability()).isCloseTo(truth.probability(), within(0.005));
        if (estimate.standardError() > 1e-6) {
          deviations.add(
              (estimate.memberProbability() - truth.memberProbability())
                  / estimate.standardError());
        }
      }
      for (int i = 0; i < exact.posteriors().genes().size(); i++) {
        assertThat(sampled.posteriors().genes().get(i).probability())
            .isCloseTo(exact.posteriors().genes().get(i).probability(), within(0.01));
      }
      for (int j = 0; j < graph.peptides().size(); j++) {
        assertThat(sampled.silence().applyAsDouble(j))
            .isCloseTo(exact.silence().applyAsDouble(j), within(0.01));
      }
    }
    // In units of the stated error the deviations should follow t with 15 degrees of freedom.
    double meanSquare = deviations.stream().mapToDouble(z -> z * z).average().orElseThrow();
    assertThat(deviations).hasSizeGreaterThan(60);
    assertThat(Math.sqrt(meanSquare)).isBetween(0.75, 1.4);
  }

  @Test
  void crossesBetweenTwoProteinsThatExcludeEachOther() {
    List<String> peptides = new ArrayList<>(Collections.nCopies(60, "A;B 1"));
    peptides.addAll(Collections.nCopies(30, "A 0"));
    peptides.addAll(Collections.nCopies(31, "B 0"));
    ProteinGraph graph = Graphs.of(peptides.toArray(String[]::new));
    Model model = SolverTest.model(graph, 0.9, 0.01, 0.5);
    RecordingMonitor monitor = new RecordingMonitor();

    Group a = solve(graph, model, 0, monitor).posteriors().groups().get(0);

    assertThat(a.exact()).isFalse();
    assertThat(a.probability()).isCloseTo(10 / 11.0, within(0.005));
    assertThat(monitor.warnings).singleElement().asString().contains("2 protein groups", "sampled");
  }
}
