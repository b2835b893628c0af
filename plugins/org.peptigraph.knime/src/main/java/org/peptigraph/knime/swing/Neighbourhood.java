package org.peptigraph.knime.swing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.peptigraph.core.graph.ProteinGraph;

/**
 * As much of a protein's component as can be drawn: the groups that matter most to its score, and
 * all of their peptides.
 *
 * @param groups the protein's own group first
 * @param componentGroups how many groups the whole component has
 */
record Neighbourhood(int protein, List<Integer> groups, List<Bundle> bundles, int componentGroups) {
  /**
   * Peptides that belong to just the same of the groups shown.
   *
   * @param groups ascending positions in {@link Neighbourhood#groups}
   * @param reachesFurther whether they also belong to a group that is not shown
   * @param peptides the most probable first
   */
  record Bundle(List<Integer> groups, boolean reachesFurther, List<Integer> peptides) {}

  private record Parents(List<Integer> groups, boolean reachesFurther) {}

  static Neighbourhood around(ProteinGraph graph, int protein, int mostGroups) {
    List<Integer> groups = nearestGroups(graph, graph.groups().of(protein), mostGroups);
    int[] component = graph.components().members(graph.components().of(protein));
    int all = (int) Arrays.stream(component).map(graph.groups()::of).distinct().count();
    return new Neighbourhood(protein, groups, bundles(graph, groups), all);
  }

  /** Breadth first. Of a group's neighbours, those that share the most evidence come first. */
  private static List<Integer> nearestGroups(ProteinGraph graph, int start, int most) {
    List<Integer> groups = new ArrayList<>(List.of(start));
    Set<Integer> seen = new HashSet<>(groups);
    for (int next = 0; next < groups.size() && groups.size() < most; next++) {
      Map<Integer, Double> shared = new TreeMap<>();
      for (int peptide : peptidesOf(graph, groups.get(next))) {
        for (int group : graph.groupsOf(peptide)) {
          if (!seen.contains(group)) {
            shared.merge(group, graph.peptides().get(peptide).probability(), Double::sum);
          }
        }
      }
      seen.addAll(shared.keySet());
      shared.entrySet().stream()
          .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
          .limit(most - groups.size())
          .forEachOrdered(entry -> groups.add(entry.getKey()));
    }
    return groups;
  }

  private static List<Bundle> bundles(ProteinGraph graph, List<Integer> groups) {
    Map<Integer, List<Integer>> shownGroupsOf = new TreeMap<>();
    for (int position = 0; position < groups.size(); position++) {
      for (int peptide : peptidesOf(graph, groups.get(position))) {
        shownGroupsOf.computeIfAbsent(peptide, key -> new ArrayList<>()).add(position);
      }
    }
    Map<Parents, List<Integer>> peptidesOf = new LinkedHashMap<>();
    shownGroupsOf.forEach(
        (peptide, shown) -> {
          Parents parents = new Parents(shown, graph.groupsOf(peptide).length > shown.size());
          peptidesOf.computeIfAbsent(parents, key -> new ArrayList<>()).add(peptide);
        });
    List<Bundle> bundles = new ArrayList<>();
    peptidesOf.forEach(
        (parents, peptides) -> {
          peptides.sort(Comparator.comparingDouble(j -> -graph.peptides().get(j).probability()));
          bundles.add(new Bundle(parents.groups(), parents.reachesFurther(), peptides));
        });
    // A group's own peptides, then those that it shares with ever more and later groups.
    bundles.sort(
        Comparator.<Bundle>comparingInt(bundle -> bundle.groups().get(0))
            .thenComparingInt(bundle -> bundle.groups().size())
            .thenComparingInt(bundle -> bundle.groups().get(bundle.groups().size() - 1))
            .thenComparing(Bundle::reachesFurther));
    return bundles;
  }

  private static int[] peptidesOf(ProteinGraph graph, int group) {
    return graph.peptidesOf(graph.groups().first(group));
  }
}
