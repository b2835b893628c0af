package org.peptigraph.core.inference.solver;

import java.util.function.IntToDoubleFunction;

/**
 * The family of models that {@link Solver} solves. Proteins are present independently. Each present
 * protein emits each of its peptides independently, and the spectra depend only on whether a
 * peptide was emitted at all. So a peptide with k present proteins has the factor
 *
 * <pre>emitted * (1 - r^k) + silent * r^k, where r = 1 - emission.</pre>
 *
 * @param prior by group: the prior of each of its proteins, above 0 and below 1
 * @param emission above 0; at 1 it matters only whether any of a peptide's proteins is present
 * @param emitted by peptide: the likelihood of its spectra if it was emitted; at emission 1, above
 *     0
 * @param silent by peptide: that likelihood if it was not; above 0 wherever {@code emitted} is 0
 */
public record Model(
    IntToDoubleFunction prior,
    double emission,
    IntToDoubleFunction emitted,
    IntToDoubleFunction silent) {

  /** The log of r^k: that none of k proteins emits a given peptide. */
  double logSilence(int k) {
    return k == 0 ? 0 : k * Logs.log1p(-emission);
  }
}
