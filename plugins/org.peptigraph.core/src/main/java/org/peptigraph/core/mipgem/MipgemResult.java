package org.peptigraph.core.mipgem;

import java.util.function.IntToDoubleFunction;
import org.peptigraph.core.inference.Posteriors;

/**
 * What MIPGEM found.
 *
 * @param scores by peptide
 * @param presentShare the expected share of the peptides that have a present protein
 * @param logLikelihood equation S1, over the components that the parameters are fitted to
 * @param chosenBy how the parameters were found: fixed, likelihood or default
 */
public record MipgemResult(
    Posteriors posteriors,
    double prior,
    ScoreDensities densities,
    IntToDoubleFunction scores,
    double presentShare,
    double logLikelihood,
    String chosenBy) {}
