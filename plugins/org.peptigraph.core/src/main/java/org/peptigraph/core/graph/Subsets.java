package org.peptigraph.core.graph;

import java.util.Arrays;

/** Finds the protein groups whose peptides are a strict subset of another group's. */
public final class Subsets {
  private Subsets() {}

  /**
   * For each group its parent, or -1 if it has none. The parent is the strict superset with the
   * most peptides, and so is no subset itself.
   */
  public static int[] parents(ProteinGraph graph) {
    Partition groups = graph.groups();
    int[][] peptides = new int[groups.count()][];
    Arrays.setAll(peptides, group -> graph.peptidesOf(groups.first(group)));
    int[] parents = new int[groups.count()];
    Arrays.fill(parents, -1);
    for (int group = 0; group < parents.length; group++) {
      int[] own = peptides[group];
      if (own.length == 0) {
        continue;
      }
      int most = own.length;
      for (int candidate : graph.groupsOf(rarest(graph, own))) {
        if (peptides[candidate].length > most && containsAll(peptides[candidate], own)) {
          parents[group] = candidate;
          most = peptides[candidate].length;
        }
      }
    }
    return parents;
  }

  /** A superset must have every peptide, so the one with the fewest proteins gives few to try. */
  private static int rarest(ProteinGraph graph, int[] peptides) {
    int rarest = peptides[0];
    for (int peptide : peptides) {
      rarest = graph.proteinCountOf(peptide) < graph.proteinCountOf(rarest) ? peptide : rarest;
    }
    return rarest;
  }

  private static boolean containsAll(int[] ascending, int[] wanted) {
    for (int value : wanted) {
      if (Arrays.binarySearch(ascending, value) < 0) {
        return false;
      }
    }
    return true;
  }
}
