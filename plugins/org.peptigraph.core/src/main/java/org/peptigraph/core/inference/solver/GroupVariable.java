package org.peptigraph.core.inference.solver;

import java.util.Arrays;

/**
 * A group of indistinguishable proteins as one variable, whose state is how many are present.
 *
 * @param group its index in the graph
 * @param binary whether the states are just "none" and "some", which is enough at emission 1
 */
record GroupVariable(int group, int size, boolean binary) {
  int states() {
    return binary ? 2 : size + 1;
  }

  double[] logPrior(Model model) {
    double prior = model.prior().applyAsDouble(group);
    if (states() > 2) {
      return Logs.binomial(size, Math.log(prior));
    }
    double none = size * Logs.log1p(-prior);
    return new double[] {none, size == 1 ? Math.log(prior) : Logs.complement(none)};
  }

  /** For each state, the probability that some chosen members are all absent. */
  double[] absence(Model model, int chosen) {
    double[] absence = new double[states()];
    absence[0] = 1;
    if (binary && chosen < size) {
      double logAbsent = Logs.log1p(-model.prior().applyAsDouble(group));
      absence[1] =
          Math.exp(chosen * logAbsent)
              * Math.expm1((size - chosen) * logAbsent)
              / Math.expm1(size * logAbsent);
    } else {
      for (int k = 1; k <= size - chosen; k++) {
        absence[k] = absence[k - 1] * (size - chosen - k + 1) / (size - k + 1);
      }
    }
    return absence;
  }

  double[] logAbsence(Model model, int chosen) {
    return Arrays.stream(absence(model, chosen)).map(Math::log).toArray();
  }

  /** The probability that any of some chosen members is present, given that of each state. */
  double presence(Model model, int chosen, double[] stateProbabilities) {
    double[] absence = absence(model, chosen);
    double sum = 0;
    for (int k = 1; k < absence.length; k++) {
      sum += stateProbabilities[k] * (1 - absence[k]);
    }
    return Math.min(1, sum);
  }
}
