package org.peptigraph.core.inference;

import java.util.List;

/** What a model says of a graph's groups and genes. */
public record Posteriors(List<Group> groups, List<Gene> genes) {
  /**
   * The posteriors of a group of indistinguishable proteins.
   *
   * @param probability that any member is present
   * @param memberProbability that one given member is present
   * @param logOdds of {@code probability}; it still ranks groups whose probabilities round to 1
   * @param standardError of {@code memberProbability}; 0 where it is exact
   */
  public record Group(
      double probability,
      double memberProbability,
      double logOdds,
      boolean exact,
      double standardError) {}

  /**
   * The posterior that any protein of a gene is present.
   *
   * @param decoy whether all of its proteins are decoys
   */
  public record Gene(
      String name, boolean decoy, double probability, double logOdds, boolean exact) {}
}
