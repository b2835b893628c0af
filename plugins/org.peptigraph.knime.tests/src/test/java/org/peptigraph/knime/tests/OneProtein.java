package org.peptigraph.knime.tests;

/** Fido's model worked out for a protein that has one peptide to itself. */
final class OneProtein {
  private static final double PEPTIDE_PRIOR = 0.1;

  private OneProtein() {}

  static double posterior(double peptide, double alpha, double beta, double gamma) {
    double present = gamma * likelihood(peptide, 1 - (1 - alpha) * (1 - beta));
    double absent = (1 - gamma) * likelihood(peptide, beta);
    return present / (present + absent);
  }

  private static double likelihood(double peptide, double emitted) {
    return emitted * peptide / PEPTIDE_PRIOR + (1 - emitted) * (1 - peptide) / (1 - PEPTIDE_PRIOR);
  }
}
