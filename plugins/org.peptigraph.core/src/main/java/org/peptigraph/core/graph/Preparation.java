package org.peptigraph.core.graph;

/**
 * How a graph was made, for methods that assume a certain way.
 *
 * @param minProbability the cut-off for peptides; 0 where all were kept
 * @param pruned whether both of MIPGEM's pruning steps were applied
 * @param chargesApart whether each charge state counts as a peptide of its own
 */
public record Preparation(double minProbability, boolean pruned, boolean chargesApart) {
  /** Every peptide and protein kept, and charge states merged. */
  public static final Preparation NONE = new Preparation(0, false, false);
}
