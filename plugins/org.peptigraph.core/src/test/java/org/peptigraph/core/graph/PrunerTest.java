package org.peptigraph.core.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.peptigraph.core.Graphs;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.graph.Pruner.Rule;

class PrunerTest {
  private static final Set<Rule> BOTH = EnumSet.of(Rule.SUBSET, Rule.NO_UNIQUE_EVIDENCE);

  private static List<String> names(List<Protein> proteins) {
    return proteins.stream().map(Protein::accession).toList();
  }

  @Test
  void namesTheReasonAndWhatExplainsTheProtein() {
    ProteinGraph graph = Graphs.of("A 1", "A;S;X 1", "B;B2;X 1", "B;B2 1");
    Pruner.Result result = Pruner.prune(graph, BOTH, Monitor.SILENT);
    assertThat(names(result.graph().proteins())).containsExactly("A", "B", "B2");
    assertThat(result.graph().preparation().pruned()).isTrue();
    assertThat(result.removed())
        .extracting(r -> r.protein().accession(), Pruner.Removal::rule, r -> names(r.explainedBy()))
        .containsExactly(
            tuple("S", Rule.SUBSET, List.of("A")),
            tuple("X", Rule.NO_UNIQUE_EVIDENCE, List.of("A", "B")));
  }

  @Test
  void keepsARingInWhichNoProteinHasUniqueEvidence() {
    ProteinGraph ring = Graphs.of("A;B 1", "B;C 1", "A;C 1");
    assertThat(Pruner.prune(ring, BOTH, Monitor.SILENT).removed()).isEmpty();
  }

  @Test
  void eachRuleCanBeLeftOut() {
    ProteinGraph graph = Graphs.of("A 1", "A;S 1", "H 1");
    Pruner.Result result = Pruner.prune(graph, Set.of(Rule.SINGLE_HIT), Monitor.SILENT);
    assertThat(names(result.graph().proteins())).containsExactly("A");
    assertThat(result.graph().peptides()).hasSize(2);
    assertThat(result.graph().preparation().pruned()).isFalse();
    assertThat(Pruner.prune(graph, Set.of(), Monitor.SILENT).removed()).isEmpty();
  }

  @Test
  void losesNoPeptideAndLeavesNoSubset() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      ProteinGraph graph = Graphs.random(random, 15, 12, 4);
      ProteinGraph pruned = Pruner.prune(graph, BOTH, Monitor.SILENT).graph();
      assertThat(pruned.peptides()).isEqualTo(graph.peptides());
      List<List<Integer>> sets =
          IntStream.range(0, pruned.proteins().size())
              .mapToObj(i -> Arrays.stream(pruned.peptidesOf(i)).boxed().toList())
              .toList();
      for (List<Integer> set : sets) {
        assertThat(sets).noneMatch(other -> other.size() > set.size() && other.containsAll(set));
      }
    }
  }
}
