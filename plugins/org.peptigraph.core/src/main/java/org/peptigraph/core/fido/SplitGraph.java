package org.peptigraph.core.fido;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.graph.Peptide;
import org.peptigraph.core.graph.ProteinGraph;
import org.peptigraph.core.inference.Posteriors;
import org.peptigraph.core.inference.Posteriors.Gene;
import org.peptigraph.core.inference.Posteriors.Group;

/**
 * The paper's approximation (section 3.3.3). A component with more than 2^18 states is cut at its
 * weakest peptides, as if they had probability 0, until every piece is small enough. Each piece
 * gets its own copy of the peptides that it was cut at. Proteins and groups keep their numbers.
 */
final class SplitGraph {
  private static final double MOST_STATES = 1 << 18;

  private final ProteinGraph whole;

  /** By group: a number for its piece. */
  private final int[] pieces;

  /** By peptide of the split graph: its index in the whole. */
  private final List<Integer> originals = new ArrayList<>();

  private final Set<Integer> approximated = new HashSet<>();
  private final ProteinGraph graph;

  private SplitGraph(ProteinGraph whole, Monitor monitor) {
    this.whole = whole;
    pieces = findPieces(whole, monitor);
    List<int[]> edges = new ArrayList<>();
    for (int peptide = 0; peptide < whole.peptides().size(); peptide++) {
      Map<Integer, IntStream.Builder> byPiece = new TreeMap<>();
      for (int protein : whole.proteinsOf(peptide)) {
        byPiece
            .computeIfAbsent(pieces[whole.groups().of(protein)], piece -> IntStream.builder())
            .add(protein);
      }
      for (IntStream.Builder proteins : byPiece.values()) {
        originals.add(peptide);
        edges.add(proteins.build().toArray());
      }
      if (byPiece.size() > 1) {
        approximated.add(whole.components().of(whole.proteinsOf(peptide)[0]));
      }
    }
    List<Peptide> peptides = originals.stream().map(whole.peptides()::get).toList();
    graph =
        new ProteinGraph(
            whole.proteins(), peptides, edges.toArray(int[][]::new), whole.preparation());
  }

  static SplitGraph of(ProteinGraph whole, Monitor monitor) {
    SplitGraph split = new SplitGraph(whole, monitor);
    if (!split.approximated.isEmpty()) {
      monitor.warn(
          "Components cut at weak peptides: "
              + split.approximated.size()
              + ". Their posteriors are approximate (exact is false), by an unknown amount.");
    }
    return split;
  }

  ProteinGraph graph() {
    return graph;
  }

  /**
   * A result for the split graph as one for the whole. A peptide takes its best copy's posterior.
   */
  FidoResult restore(FidoResult result) {
    double[] peptides = new double[whole.peptides().size()];
    for (int copy = 0; copy < originals.size(); copy++) {
      int j = originals.get(copy);
      peptides[j] = Math.max(peptides[j], result.peptidePosteriors().applyAsDouble(copy));
    }
    List<Group> groups = new ArrayList<>(result.posteriors().groups());
    Set<String> doubtfulGenes = new HashSet<>();
    for (int component : approximated) {
      for (int protein : whole.components().members(component)) {
        int g = whole.groups().of(protein);
        Group old = groups.get(g);
        groups.set(
            g,
            new Group(
                old.probability(), old.memberProbability(), old.logOdds(), false, Double.NaN));
        doubtfulGenes.add(whole.proteins().get(protein).gene());
      }
    }
    List<Gene> genes = new ArrayList<>(result.posteriors().genes());
    genes.replaceAll(
        gene ->
            doubtfulGenes.contains(gene.name())
                ? new Gene(gene.name(), gene.decoy(), gene.probability(), gene.logOdds(), false)
                : gene);
    return new FidoResult(
        new Posteriors(List.copyOf(groups), List.copyOf(genes)),
        j -> peptides[j],
        result.parameters(),
        result.chosenBy());
  }

  /**
   * Raising the threshold until a piece is small enough is the same as joining groups from the
   * strongest peptide down, and never joining anything again that once grew too large.
   */
  private static int[] findPieces(ProteinGraph whole, Monitor monitor) {
    int count = whole.groups().count();
    UnionFind<Integer> joined = new UnionFind<>(Set.of());
    double[] states = new double[count];
    boolean[] closed = new boolean[count];
    for (int group = 0; group < count; group++) {
      joined.addElement(group);
      states[group] = whole.groups().size(group) + 1;
    }
    List<Integer> strongestFirst =
        IntStream.range(0, whole.peptides().size())
            .filter(j -> !whole.isUnique(j))
            .boxed()
            .sorted(Comparator.comparingDouble(j -> -whole.peptides().get(j).probability()))
            .toList();
    for (int peptide : strongestFirst) {
      monitor.checkCancelled();
      int[] roots = Arrays.stream(whole.groupsOf(peptide)).map(joined::find).distinct().toArray();
      double product = 1;
      boolean open = true;
      for (int root : roots) {
        product *= states[root];
        open &= !closed[root];
      }
      for (int root : roots) {
        if (open && product <= MOST_STATES) {
          joined.union(roots[0], root);
          states[joined.find(root)] = product;
        } else {
          closed[root] = true;
        }
      }
    }
    return IntStream.range(0, count).map(joined::find).toArray();
  }
}
