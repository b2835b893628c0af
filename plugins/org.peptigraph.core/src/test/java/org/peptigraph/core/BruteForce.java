package org.peptigraph.core;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.peptigraph.core.graph.ProteinGraph;

/** Posteriors from a sum over every set of proteins, sharing no code with the solver. */
public final class BruteForce {
  /** A peptide's factor, given how many of its proteins are present. */
  public interface Factor {
    double of(int peptide, int present);
  }

  private final ProteinGraph graph;
  private final double[] weights;
  private final double total;

  public BruteForce(ProteinGraph graph, double prior, Factor factor) {
    this.graph = graph;
    int proteins = graph.proteins().size();
    int[] masks =
        IntStream.range(0, graph.peptides().size()).map(j -> mask(graph.proteinsOf(j))).toArray();
    weights = new double[1 << proteins];
    for (int set = 0; set < weights.length; set++) {
      int size = Integer.bitCount(set);
      weights[set] = Math.pow(prior, size) * Math.pow(1 - prior, proteins - size);
      for (int j = 0; j < masks.length; j++) {
        weights[set] *= factor.of(j, Integer.bitCount(set & masks[j]));
      }
    }
    total = Arrays.stream(weights).sum();
  }

  public double likelihood() {
    return total;
  }

  /** That any of these proteins is present. */
  public double any(int... proteins) {
    int mask = mask(proteins);
    return share(set -> (set & mask) != 0);
  }

  /** That none of these proteins is present, without the rounding of 1 - any. */
  public double none(int... proteins) {
    int mask = mask(proteins);
    return share(set -> (set & mask) == 0);
  }

  /** That any protein of a gene is present. */
  public double gene(String name) {
    return any(
        IntStream.range(0, graph.proteins().size())
            .filter(i -> name.equals(graph.proteins().get(i).gene()))
            .toArray());
  }

  /** The posterior mean of a function of how many of a peptide's proteins are present. */
  public double mean(int peptide, Factor function) {
    int mask = mask(graph.proteinsOf(peptide));
    return IntStream.range(0, weights.length)
            .filter(set -> weights[set] > 0)
            .mapToDouble(set -> weights[set] * function.of(peptide, Integer.bitCount(set & mask)))
            .sum()
        / total;
  }

  private double share(IntPredicate sets) {
    return IntStream.range(0, weights.length).filter(sets).mapToDouble(set -> weights[set]).sum()
        / total;
  }

  private static int mask(int[] proteins) {
    return Arrays.stream(proteins).map(i -> 1 << i).sum();
  }
}
