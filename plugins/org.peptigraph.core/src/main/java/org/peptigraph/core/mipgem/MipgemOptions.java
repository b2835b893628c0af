package org.peptigraph.core.mipgem;

import java.util.OptionalDouble;
import org.peptigraph.core.inference.SolverOptions;

/**
 * MIPGEM's parameters. One that is empty is fitted by maximum likelihood.
 *
 * @param prior the probability of a protein before the peptides are seen, above 0 and below 1
 * @param b1 above 0, and at most 2 / (highest score - lowest score)^2
 */
public record MipgemOptions(OptionalDouble prior, OptionalDouble b1, SolverOptions solver) {
  /** Both parameters fitted. */
  public static final MipgemOptions DEFAULTS =
      new MipgemOptions(OptionalDouble.empty(), OptionalDouble.empty(), SolverOptions.DEFAULTS);

  public MipgemOptions {
    if (prior.isPresent() && !(prior.getAsDouble() > 0 && prior.getAsDouble() < 1)) {
      throw new IllegalArgumentException("The prior is " + prior.getAsDouble());
    }
    if (b1.isPresent() && !(b1.getAsDouble() > 0)) {
      throw new IllegalArgumentException("b1 is " + b1.getAsDouble());
    }
  }
}
