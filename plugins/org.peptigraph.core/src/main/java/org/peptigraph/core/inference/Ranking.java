package org.peptigraph.core.inference;

import java.util.Arrays;

/** Scored groups or genes, with the q-value of each. */
public final class Ranking {
  /** What the false discovery rate is estimated from. Without decoys, always the posteriors. */
  public enum Basis {
    DECOYS,
    POSTERIORS,
    /** The larger estimate. Decoys cannot show a wrong choice between two related targets. */
    BOTH
  }

  private final int[] order;
  private final double[] qValues;
  private final boolean[] decoys;
  private final Basis basis;

  /** Ranks by score, higher first. */
  public Ranking(double[] scores, double[] probabilities, boolean[] decoys, Basis wanted) {
    boolean anyDecoy = false;
    for (boolean decoy : decoys) {
      anyDecoy |= decoy;
    }
    this.basis = anyDecoy ? wanted : Basis.POSTERIORS;
    this.decoys = decoys.clone();
    this.order = QValues.bestFirst(scores);
    this.qValues =
        basis == Basis.DECOYS
            ? QValues.fromDecoys(scores, decoys)
            : QValues.fromPosteriors(scores, probabilities, decoys);
    if (basis == Basis.BOTH) {
      double[] fromDecoys = QValues.fromDecoys(scores, decoys);
      Arrays.setAll(qValues, i -> Math.max(qValues[i], fromDecoys[i]));
    }
  }

  /** The indices, best first. */
  public int[] order() {
    return order.clone();
  }

  public double qValue(int index) {
    return qValues[index];
  }

  /** What was really used. */
  public Basis basis() {
    return basis;
  }

  /** How many targets have a q-value of at most this. */
  public int accepted(double fdr) {
    int count = 0;
    for (int i = 0; i < qValues.length; i++) {
      count += !decoys[i] && qValues[i] <= fdr ? 1 : 0;
    }
    return count;
  }
}
