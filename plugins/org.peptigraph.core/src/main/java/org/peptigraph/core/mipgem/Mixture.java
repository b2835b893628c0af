package org.peptigraph.core.mipgem;

import org.peptigraph.core.inference.solver.Model;

/** MIPGEM's model at one point of its parameters. */
record Mixture(double prior, ScoreDensities densities) {
  /** Equations 5 and 8: all that matters to a peptide is whether any protein of it is present. */
  Model model(double[] scores) {
    double f0 = densities.f0();
    return new Model(group -> prior, 1, j -> densities.f1(scores[j]), j -> f0);
  }
}
