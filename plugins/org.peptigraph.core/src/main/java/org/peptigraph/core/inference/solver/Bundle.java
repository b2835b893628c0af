package org.peptigraph.core.inference.solver;

/** The peptides that have just the same proteins, as one factor. */
final class Bundle {
  /** Products that stay within this range of 1 need no logarithm for each term. */
  private static final double SAFE = 1e100;

  /** The component's variables that it depends on, ascending. */
  final int[] scope;

  /** Indices in the graph. */
  final int[] peptides;

  Bundle(int[] scope, int[] peptides) {
    this.scope = scope;
    this.peptides = peptides;
  }

  /** The log of the factor for each number of present proteins below the limit. */
  double[] logByCount(Model model, int limit) {
    double[] logs = new double[limit];
    double silence = 1;
    double emission = 0;
    for (int k = 0; k < limit; k++) {
      if (k > 1 && model.emission() == 1) {
        logs[k] = logs[1];
        continue;
      }
      double product = 1;
      for (int peptide : peptides) {
        double emitted = k == 0 ? 0 : emission * model.emitted().applyAsDouble(peptide);
        double silent = k > 0 && model.emission() == 1 ? 0 : model.silent().applyAsDouble(peptide);
        double factor = emitted + silence * silent;
        if (factor > 1 / SAFE && factor < SAFE) {
          product *= factor;
        } else {
          logs[k] += Logs.add(Math.log(emitted), model.logSilence(k) + Math.log(silent));
        }
        if (product < 1 / SAFE || product > SAFE) {
          logs[k] += Math.log(product);
          product = 1;
        }
      }
      logs[k] += Math.log(product);
      emission += silence * model.emission();
      silence *= 1 - model.emission();
    }
    return logs;
  }

  /** The posterior that each peptide was not emitted, from that of the number of proteins. */
  double[] silenceByCount(Model model, double[] counts) {
    double[] result = new double[peptides.length];
    for (int k = 0; k < counts.length; k++) {
      if (counts[k] > 0) {
        double silence = Math.exp(model.logSilence(k));
        for (int i = 0; i < peptides.length; i++) {
          double emitted = (1 - silence) * model.emitted().applyAsDouble(peptides[i]);
          double silent = silence * model.silent().applyAsDouble(peptides[i]);
          result[i] += counts[k] * (emitted == 0 ? 1 : silent / (emitted + silent));
        }
      }
    }
    return result;
  }

  /**
   * The log of the factor for each number of peptides that no protein emitted. A priori every
   * choice of them is as likely, so this is a mean over the choices.
   */
  double[] logBySilent(Model model) {
    return logBySilent(model, -1);
  }

  /** The posterior that each peptide was not emitted, from that of the number of such peptides. */
  double[] silenceBySilent(Model model, double[] counts) {
    double[] all = logBySilent(model);
    double[] result = new double[peptides.length];
    for (int i = 0; i < peptides.length; i++) {
      double[] withThisSilent = logBySilent(model, i);
      for (int u = 1; u < counts.length; u++) {
        result[i] += counts[u] == 0 ? 0 : counts[u] * Math.exp(withThisSilent[u] - all[u]);
      }
    }
    return result;
  }

  private double[] logBySilent(Model model, int neverEmitted) {
    double[] means = new double[peptides.length + 1];
    for (int m = 1; m <= peptides.length; m++) {
      int peptide = peptides[m - 1];
      double emitted = m - 1 == neverEmitted ? 0 : model.emitted().applyAsDouble(peptide);
      double silent = model.silent().applyAsDouble(peptide);
      for (int u = m; u >= 0; u--) {
        means[u] =
            Logs.add(
                u == m ? Logs.ZERO : means[u] + Math.log(emitted * (m - u) / m),
                u == 0 ? Logs.ZERO : means[u - 1] + Math.log(silent * u / m));
      }
    }
    return means;
  }
}
