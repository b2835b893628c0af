package org.peptigraph.core.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.peptigraph.core.Monitor;

/**
 * Removes the proteins that are not needed to explain the peptides, in the two steps of the MIPGEM
 * supplement (Gerster et al. 2010). Indistinguishable proteins stay or go together.
 */
public final class Pruner {
  /** Why a protein is removed. The rules apply in this order. */
  public enum Rule {
    /** Its peptides are a strict subset of another protein's. */
    SUBSET,
    /** It has no unique peptide, and each of its peptides belongs to a protein that has one. */
    NO_UNIQUE_EVIDENCE,
    /** It has one peptide. Only this rule can lose peptides. */
    SINGLE_HIT
  }

  /**
   * A removed protein.
   *
   * @param explainedBy proteins that have its peptides between them
   */
  public record Removal(Protein protein, Rule rule, List<Protein> explainedBy) {}

  /** What is left, and what is not. */
  public record Result(ProteinGraph graph, List<Removal> removed) {}

  private record Verdict(Rule rule, List<Protein> explainedBy) {}

  private final ProteinGraph graph;
  private final @Nullable Verdict[] verdicts;

  private Pruner(ProteinGraph graph) {
    this.graph = graph;
    verdicts = new Verdict[graph.groups().count()];
  }

  public static Result prune(ProteinGraph graph, Set<Rule> rules, Monitor monitor) {
    Pruner pruner = new Pruner(graph);
    for (Rule rule : Rule.values()) {
      monitor.checkCancelled();
      if (rules.contains(rule)) {
        switch (rule) {
          case SUBSET -> pruner.removeSubsets();
          case NO_UNIQUE_EVIDENCE -> pruner.removeExplained();
          case SINGLE_HIT -> pruner.removeSingleHits();
        }
      }
    }
    return pruner.result(rules.contains(Rule.SUBSET) && rules.contains(Rule.NO_UNIQUE_EVIDENCE));
  }

  private void removeSubsets() {
    int[] parents = Subsets.parents(graph);
    for (int group = 0; group < parents.length; group++) {
      if (parents[group] >= 0) {
        verdicts[group] = new Verdict(Rule.SUBSET, List.of(firstProtein(parents[group])));
      }
    }
  }

  private void removeExplained() {
    int peptides = graph.peptides().size();
    boolean[] hasUnique = new boolean[verdicts.length];
    for (int peptide = 0; peptide < peptides; peptide++) {
      int[] left =
          Arrays.stream(graph.groupsOf(peptide)).filter(g -> verdicts[g] == null).toArray();
      hasUnique[left[0]] |= left.length == 1;
    }
    int[] explainers = new int[peptides];
    Arrays.setAll(
        explainers,
        j -> Arrays.stream(graph.groupsOf(j)).filter(g -> hasUnique[g]).findFirst().orElse(-1));
    for (int group = 0; group < verdicts.length; group++) {
      if (verdicts[group] == null && !hasUnique[group]) {
        Set<Integer> others = new TreeSet<>();
        Arrays.stream(peptidesOf(group)).forEach(peptide -> others.add(explainers[peptide]));
        if (!others.contains(-1)) {
          verdicts[group] =
              new Verdict(
                  Rule.NO_UNIQUE_EVIDENCE, others.stream().map(this::firstProtein).toList());
        }
      }
    }
  }

  private void removeSingleHits() {
    for (int group = 0; group < verdicts.length; group++) {
      if (verdicts[group] == null && peptidesOf(group).length == 1) {
        verdicts[group] = new Verdict(Rule.SINGLE_HIT, List.of());
      }
    }
  }

  private Result result(boolean bothSteps) {
    List<Removal> removed = new ArrayList<>();
    for (int protein = 0; protein < graph.proteins().size(); protein++) {
      Verdict verdict = verdicts[graph.groups().of(protein)];
      if (verdict != null) {
        removed.add(new Removal(graph.proteins().get(protein), verdict.rule, verdict.explainedBy));
      }
    }
    Preparation before = graph.preparation();
    Preparation after =
        new Preparation(
            before.minProbability(), before.pruned() || bothSteps, before.chargesApart());
    return new Result(
        graph.retain(i -> verdicts[graph.groups().of(i)] == null, j -> true, after),
        List.copyOf(removed));
  }

  private int[] peptidesOf(int group) {
    return graph.peptidesOf(graph.groups().first(group));
  }

  private Protein firstProtein(int group) {
    return graph.proteins().get(graph.groups().first(group));
  }
}
