package org.peptigraph.core.graph;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * The immutable bipartite graph of proteins and their identified peptides. Both are referred to by
 * their index, and every list of indices is ascending.
 */
public final class ProteinGraph {
  private final List<Protein> proteins;
  private final List<Peptide> peptides;
  private final Adjacency proteinsOfPeptides;
  private final Adjacency peptidesOfProteins;
  private final Preparation preparation;
  private final Partition groups;
  private final Partition components;
  private final BitSet decoyPeptides;

  /**
   * Joins proteins and peptides.
   *
   * @param proteinsOfPeptides for each peptide, its proteins: at least one, and ascending
   */
  public ProteinGraph(
      List<Protein> proteins,
      List<Peptide> peptides,
      int[][] proteinsOfPeptides,
      Preparation preparation) {
    check(proteinsOfPeptides, proteins.size(), peptides.size());
    this.proteins = List.copyOf(proteins);
    this.peptides = List.copyOf(peptides);
    this.proteinsOfPeptides = Adjacency.of(proteinsOfPeptides);
    this.peptidesOfProteins = this.proteinsOfPeptides.inverse(proteins.size());
    this.preparation = preparation;
    this.groups = findGroups(peptidesOfProteins);
    this.components = findComponents(proteinsOfPeptides, peptidesOfProteins);
    this.decoyPeptides = findDecoyPeptides();
  }

  private ProteinGraph(ProteinGraph shape, List<Protein> proteins) {
    this.proteins = List.copyOf(proteins);
    peptides = shape.peptides;
    proteinsOfPeptides = shape.proteinsOfPeptides;
    peptidesOfProteins = shape.peptidesOfProteins;
    preparation = shape.preparation;
    groups = shape.groups;
    components = shape.components;
    decoyPeptides = findDecoyPeptides();
  }

  /** The same edges, with another description of each protein. */
  ProteinGraph withProteins(List<Protein> described) {
    return new ProteinGraph(this, described);
  }

  public List<Protein> proteins() {
    return proteins;
  }

  public List<Peptide> peptides() {
    return peptides;
  }

  public Preparation preparation() {
    return preparation;
  }

  public int[] proteinsOf(int peptide) {
    return proteinsOfPeptides.get(peptide);
  }

  public int[] peptidesOf(int protein) {
    return peptidesOfProteins.get(protein);
  }

  public int proteinCountOf(int peptide) {
    return proteinsOfPeptides.size(peptide);
  }

  public int edgeCount() {
    return proteinsOfPeptides.total();
  }

  /** The groups of indistinguishable proteins: those that have just the same peptides. */
  public Partition groups() {
    return groups;
  }

  /** The connected components. */
  public Partition components() {
    return components;
  }

  /** The groups that have this peptide. */
  public int[] groupsOf(int peptide) {
    int[] found = proteinsOf(peptide);
    int count = 0;
    for (int protein : found) {
      // A peptide has every member of its groups, so each group first shows up in its own order.
      int group = groups.of(protein);
      if (count == 0 || group > found[count - 1]) {
        found[count++] = group;
      }
    }
    return count == found.length ? found : Arrays.copyOf(found, count);
  }

  /** The first of {@link #groupsOf}. */
  public int firstGroupOf(int peptide) {
    return groups.of(proteinsOfPeptides.first(peptide));
  }

  /** Whether all of a peptide's proteins are in one group. */
  public boolean isUnique(int peptide) {
    return proteinCountOf(peptide) == groups.size(firstGroupOf(peptide));
  }

  /** By group: whether it is a decoy. A group with any target member is a target. */
  public boolean[] decoyGroups() {
    boolean[] decoys = new boolean[groups.count()];
    Arrays.fill(decoys, true);
    for (int protein = 0; protein < proteins.size(); protein++) {
      decoys[groups.of(protein)] &= proteins.get(protein).decoy();
    }
    return decoys;
  }

  /** A peptide of any target protein is a target. */
  public boolean isDecoyPeptide(int peptide) {
    return decoyPeptides.get(peptide);
  }

  /**
   * Whether any peptide belongs to decoys alone. A list of targets can still name decoy proteins
   * that share a target's peptide, but those say nothing about its errors.
   */
  public boolean hasDecoyPeptides() {
    return !decoyPeptides.isEmpty();
  }

  /** The graph of the accepted proteins and peptides, less those that are left without an edge. */
  public ProteinGraph retain(IntPredicate protein, IntPredicate peptide, Preparation preparation) {
    List<Protein> keptProteins = new ArrayList<>();
    int[] renumbered = new int[proteins.size()];
    for (int i = 0; i < renumbered.length; i++) {
      boolean kept = protein.test(i) && Arrays.stream(peptidesOf(i)).anyMatch(peptide);
      renumbered[i] = kept ? keptProteins.size() : -1;
      if (kept) {
        keptProteins.add(proteins.get(i));
      }
    }
    List<Peptide> keptPeptides = new ArrayList<>();
    List<int[]> edges = new ArrayList<>();
    for (int j = 0; j < peptides.size(); j++) {
      if (peptide.test(j)) {
        int[] parents =
            Arrays.stream(proteinsOf(j)).map(i -> renumbered[i]).filter(i -> i >= 0).toArray();
        if (parents.length > 0) {
          keptPeptides.add(peptides.get(j));
          edges.add(parents);
        }
      }
    }
    return new ProteinGraph(keptProteins, keptPeptides, edges.toArray(int[][]::new), preparation);
  }

  private BitSet findDecoyPeptides() {
    BitSet decoys = new BitSet();
    decoys.set(0, peptides.size());
    for (int protein = 0; protein < proteins.size(); protein++) {
      if (!proteins.get(protein).decoy()) {
        for (int peptide : peptidesOf(protein)) {
          decoys.clear(peptide);
        }
      }
    }
    return decoys;
  }

  private static void check(int[][] edges, int proteinCount, int peptideCount) {
    if (edges.length != peptideCount) {
      throw new IllegalArgumentException(edges.length + " lists for " + peptideCount + " peptides");
    }
    for (int[] parents : edges) {
      boolean valid = parents.length > 0 && parents[parents.length - 1] < proteinCount;
      for (int i = 0; i < parents.length; i++) {
        valid &= parents[i] > (i == 0 ? -1 : parents[i - 1]);
      }
      if (!valid) {
        throw new IllegalArgumentException(
            "Not ascending indices of proteins: " + Arrays.toString(parents));
      }
    }
  }

  private static Partition findGroups(Adjacency peptidesOfProteins) {
    Map<IntBuffer, Integer> numbers = new HashMap<>();
    int[] parts = new int[peptidesOfProteins.count()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] =
          numbers.computeIfAbsent(IntBuffer.wrap(peptidesOfProteins.get(i)), key -> numbers.size());
    }
    return new Partition(parts, numbers.size());
  }

  private static Partition findComponents(int[][] proteinsOf, Adjacency peptidesOf) {
    int[] parts = new int[peptidesOf.count()];
    Arrays.fill(parts, -1);
    boolean[] crossed = new boolean[proteinsOf.length];
    int[] stack = new int[parts.length];
    int count = 0;
    for (int seed = 0; seed < parts.length; seed++) {
      if (parts[seed] >= 0) {
        continue;
      }
      int top = 0;
      stack[top++] = seed;
      parts[seed] = count;
      while (top > 0) {
        for (int peptide : peptidesOf.get(stack[--top])) {
          if (!crossed[peptide]) {
            crossed[peptide] = true;
            for (int protein : proteinsOf[peptide]) {
              if (parts[protein] < 0) {
                parts[protein] = count;
                stack[top++] = protein;
              }
            }
          }
        }
      }
      count++;
    }
    return new Partition(parts, count);
  }
}
