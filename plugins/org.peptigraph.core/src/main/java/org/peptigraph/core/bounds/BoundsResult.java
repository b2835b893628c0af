package org.peptigraph.core.bounds;

import java.util.List;
import java.util.OptionalDouble;

/**
 * What ProteinInfer found.
 *
 * @param groups in the order of the graph's groups
 * @param lambda1 empty where the unique peptides were not adjusted
 */
public record BoundsResult(List<Group> groups, OptionalDouble lambda1) {
  /**
   * The probability that a group of indistinguishable proteins is present.
   *
   * @param width upper - lower, computed so that it is not lost where both round to 1
   * @param logOdds of the estimate, and always finite
   * @param parent the largest group that has all of these peptides and more; -1 if there is none
   */
  public record Group(
      double estimate,
      double lower,
      double upper,
      double width,
      double logOdds,
      int uniquePeptides,
      int parent) {}
}
