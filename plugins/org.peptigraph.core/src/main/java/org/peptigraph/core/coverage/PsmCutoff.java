package org.peptigraph.core.coverage;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.peptigraph.core.inference.QValues;
import org.peptigraph.core.table.Row;

/**
 * Which PSMs of one run pass the FDR limit.
 *
 * @param sign -1 where a lower value is better
 * @param least the worst accepted value, times the sign
 * @param fdr the estimate for the accepted PSMs, which is at most the limit
 */
record PsmCutoff(Basis basis, double sign, double least, double fdr) {
  /** What the FDR is taken from, most trusted first. */
  enum Basis {
    Q_VALUES("the search's q-values"),
    DECOYS("decoys and scores"),
    PROBABILITIES("probabilities"),
    NOTHING("no filter");

    final String label;

    Basis(String label) {
      this.label = label;
    }
  }

  /** The value that is held against the cutoff; NaN where the row lacks it. */
  double valueOf(Row row, PsmLayout layout) {
    return switch (basis) {
      case Q_VALUES -> layout.qValueOf(row);
      case DECOYS -> layout.scoreOf(row);
      case PROBABILITIES -> layout.probabilityOf(row);
      case NOTHING -> 0;
    };
  }

  boolean accepts(double value) {
    return sign * value >= least;
  }

  /** Collects what a run's rows say about its FDR. With q-values that is a single number. */
  static final class Evidence {
    private final double limit;
    private final DoubleStream.Builder targetScores = DoubleStream.builder();
    private final DoubleStream.Builder decoyScores = DoubleStream.builder();
    private final DoubleStream.Builder probabilities = DoubleStream.builder();
    private boolean hasQValues;
    private double largestPassingQ;

    Evidence(double limit) {
      this.limit = limit;
    }

    void add(Row row, PsmLayout layout) {
      double q = layout.qValueOf(row);
      hasQValues |= !Double.isNaN(q);
      if (q <= limit) {
        largestPassingQ = Math.max(largestPassingQ, q);
      }
      if (!hasQValues) {
        boolean isDecoy = layout.isDecoy(row);
        addKnown(isDecoy ? decoyScores : targetScores, layout.scoreOf(row));
        addKnown(probabilities, isDecoy ? Double.NaN : layout.probabilityOf(row));
      }
    }

    PsmCutoff cutoff() {
      if (hasQValues) {
        return new PsmCutoff(Basis.Q_VALUES, -1, -limit, largestPassingQ);
      }
      double[] targets = targetScores.build().toArray();
      double[] decoys = decoyScores.build().toArray();
      if (decoys.length > 0 && targets.length > 0) {
        // An E-value is a score too: the good end is the one at which more targets pass.
        PsmCutoff higher = byDecoys(targets, decoys, 1);
        PsmCutoff lower = byDecoys(targets, decoys, -1);
        boolean lowerWins =
            Arrays.stream(targets).filter(lower::accepts).count()
                > Arrays.stream(targets).filter(higher::accepts).count();
        return lowerWins ? lower : higher;
      }
      double[] p = probabilities.build().toArray();
      return p.length > 0
          ? within(Basis.PROBABILITIES, 1, p, QValues.fromPosteriors(p, p, new boolean[p.length]))
          : new PsmCutoff(Basis.NOTHING, 1, 0, limit);
    }

    private PsmCutoff byDecoys(double[] targets, double[] decoys, double sign) {
      double[] scores =
          DoubleStream.concat(Arrays.stream(targets), Arrays.stream(decoys))
              .map(score -> sign * score)
              .toArray();
      boolean[] isDecoy = new boolean[scores.length];
      Arrays.fill(isDecoy, targets.length, scores.length, true);
      return within(Basis.DECOYS, sign, scores, QValues.fromDecoys(scores, isDecoy));
    }

    private PsmCutoff within(Basis basis, double sign, double[] scores, double[] qValues) {
      double least = Double.NaN;
      double fdr = 0;
      for (int i = 0; i < scores.length; i++) {
        if (qValues[i] <= limit && (Double.isNaN(least) || scores[i] < least)) {
          least = scores[i];
          fdr = qValues[i];
        }
      }
      return new PsmCutoff(basis, sign, least, fdr);
    }

    private static void addKnown(DoubleStream.Builder values, double value) {
      if (!Double.isNaN(value)) {
        values.add(value);
      }
    }
  }
}
