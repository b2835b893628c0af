package org.peptigraph.core.mrna;

/** Between probabilities and log-odds. */
final class Odds {
  /** Where a table says only 0 or 1, that is taken as the nearest a double comes to 1. */
  private static final double NEAREST = 0x1p-53;

  private Odds() {}

  static double logit(double probability) {
    double p = probability <= 0 ? NEAREST : Math.min(probability, 1 - NEAREST);
    return Math.log(p) - Math.log1p(-p);
  }

  static double probability(double logOdds) {
    return 1 / (1 + Math.exp(-logOdds));
  }
}
