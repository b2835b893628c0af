package org.peptigraph.core.fido;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.peptigraph.core.Graphs;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.graph.GraphBuilder;
import org.peptigraph.core.graph.GraphOptions;
import org.peptigraph.core.graph.ProteinGraph;
import org.peptigraph.core.inference.Posteriors.Group;
import org.peptigraph.core.inference.Ranking;
import org.peptigraph.core.simulation.Simulation;

class RecommendedModelTest {
  private static List<Group> groups(ProteinGraph graph) {
    return Fido.run(graph, FidoOptions.of(FidoOptions.Search.RECOMMENDED), Monitor.SILENT)
        .posteriors()
        .groups();
  }

  @Test
  void sharedPeptidesDoNotAddUpForAProteinThatIsExplainedAway() {
    List<String> peptides = new ArrayList<>(Collections.nCopies(40, "A;B 0.999"));
    peptides.addAll(Collections.nCopies(3, "A 0.999"));
    List<Group> groups = groups(Graphs.of(peptides.toArray(String[]::new)));
    assertThat(groups.get(0).probability()).isGreaterThan(0.999);
    assertThat(groups.get(1).probability()).isLessThan(0.5);
  }

  @Test
  void manyIsoformsDoNotMakeAWeakGroupLikelier() {
    List<Group> groups = groups(Graphs.of("A 0.3", "B1;B2;B3;B4;B5;B6;B7;B8 0.3"));
    assertThat(groups.get(1).probability()).isCloseTo(groups.get(0).probability(), within(1e-12));
  }

  @Test
  void decoysLowerOverstatedProbabilitiesButKeepTheirOrder() {
    List<String> peptides = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      peptides.add((i % 4 == 0 ? "DECOY_P" : "P") + i + " " + (0.99 - i * 1e-4));
    }
    double[] lowered = PeptideCalibration.probabilities(Graphs.of(peptides.toArray(String[]::new)));
    // One decoy to three targets: a third of the targets are wrong.
    assertThat(lowered[50]).isCloseTo(2 / 3.0, within(0.02));
    for (int j = 1; j < lowered.length; j++) {
      assertThat(lowered[j]).isLessThan(lowered[j - 1]);
    }
  }

  @Test
  void theListAtOnePercentHoldsOnASimulatedSearch() {
    Simulation simulation = new Simulation(new Simulation.Size(3000, 12, 1, 20_000), 1);
    GraphBuilder builder = new GraphBuilder(GraphOptions.DEFAULTS);
    simulation.matches(0).forEach(builder::add);
    ProteinGraph graph = builder.build(Monitor.SILENT);
    List<Group> groups = groups(graph);
    boolean[] decoys = graph.decoyGroups();
    Ranking ranking =
        new Ranking(
            groups.stream().mapToDouble(Group::logOdds).toArray(),
            groups.stream().mapToDouble(Group::probability).toArray(),
            decoys,
            Ranking.Basis.BOTH);
    Set<String> present = new HashSet<>(simulation.present());
    int wrong = 0;
    for (int g = 0; g < decoys.length; g++) {
      boolean right =
          Arrays.stream(graph.groups().members(g))
              .anyMatch(i -> present.contains(graph.proteins().get(i).accession()));
      wrong += !decoys[g] && ranking.qValue(g) <= 0.01 && !right ? 1 : 0;
    }
    assertThat(ranking.accepted(0.01)).isGreaterThan(present.size() / 3);
    assertThat((double) wrong / ranking.accepted(0.01)).isLessThan(0.02);
  }
}
