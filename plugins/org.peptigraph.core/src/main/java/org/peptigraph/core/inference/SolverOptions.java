package org.peptigraph.core.inference;

/**
 * Where the solver gives up being exact.
 *
 * @param log2Budget a component is sampled if its tables need more than 2 to this power entries
 * @param seed for sampling
 */
public record SolverOptions(int log2Budget, int seed) {
  /** Tables are indexed by int, and this many entries take 2 GB. */
  public static final int LARGEST_LOG2_BUDGET = 28;

  public static final SolverOptions DEFAULTS = new SolverOptions(22, 1);

  public SolverOptions {
    if (log2Budget < 0 || log2Budget > LARGEST_LOG2_BUDGET) {
      throw new IllegalArgumentException("log2Budget is " + log2Budget);
    }
  }
}
