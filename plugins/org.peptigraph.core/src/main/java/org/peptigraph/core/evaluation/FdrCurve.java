package org.peptigraph.core.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** The estimated and the empirical FDR of ever longer lists, joined by straight lines. */
public final class FdrCurve {
  /** The estimated FDR up to which calibration is judged (Serang et al. 2010). */
  public static final double RANGE = 0.1;

  /** One list. */
  public record Rates(double estimated, double empirical) {
    double error() {
      return estimated - empirical;
    }
  }

  private final List<Rates> lists = new ArrayList<>();

  FdrCurve(Roc roc, IntToDoubleFunction estimateAt, Truth truth) {
    for (int point = 1; point < roc.size(); point++) {
      double estimated = estimateAt.applyAsDouble(point);
      double empirical = truth.fdr(roc.truePositives(point), roc.falsePositives(point));
      if (estimated > RANGE) {
        endAtRange(new Rates(estimated, empirical));
        break;
      }
      if (!Double.isNaN(estimated)) {
        lists.add(new Rates(estimated, empirical));
      }
    }
  }

  private void endAtRange(Rates beyond) {
    if (!lists.isEmpty()) {
      Rates last = lists.get(lists.size() - 1);
      double share = (RANGE - last.estimated) / (beyond.estimated - last.estimated);
      lists.add(new Rates(RANGE, last.empirical + share * (beyond.empirical - last.empirical)));
    }
  }

  /** The curve up to an estimate of {@link #RANGE}. */
  public List<Rates> lists() {
    return List.copyOf(lists);
  }

  /** The mean of (estimated - empirical)² over the estimates that the curve spans; else NaN. */
  public double meanSquaredError() {
    if (lists.isEmpty()) {
      return Double.NaN;
    }
    double integral = 0;
    for (int i = 1; i < lists.size(); i++) {
      double from = lists.get(i - 1).error();
      double to = lists.get(i).error();
      double width = lists.get(i).estimated - lists.get(i - 1).estimated;
      integral += width * (from * from + from * to + to * to) / 3;
    }
    Rates first = lists.get(0);
    double span = lists.get(lists.size() - 1).estimated - first.estimated;
    return span > 0 ? integral / span : first.error() * first.error();
  }
}
