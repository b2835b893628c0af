package org.peptigraph.core.evaluation;

import java.util.Arrays;

/**
 * How many true and false entries a list holds as its score threshold is lowered. Point 0 is the
 * empty list, and each further point adds all the entries of one score, so ties enter together.
 */
public final class Roc {
  private final double[] thresholds;
  private final int[] trues;
  private final int[] falses;

  private Roc(double[] thresholds, int[] trues, int[] falses) {
    this.thresholds = thresholds;
    this.trues = trues;
    this.falses = falses;
  }

  /** Higher scores come first. No score may be NaN. */
  public static Roc of(double[] scores, boolean[] isTrue) {
    double[] ofTrue = sorted(scores, isTrue, true);
    double[] ofFalse = sorted(scores, isTrue, false);
    double[] thresholds = new double[scores.length + 1];
    int[] trues = new int[thresholds.length];
    int[] falses = new int[thresholds.length];
    thresholds[0] = Double.POSITIVE_INFINITY;
    int size = 1;
    int t = ofTrue.length;
    int f = ofFalse.length;
    while (t + f > 0) {
      double score = Math.max(last(ofTrue, t), last(ofFalse, f));
      while (t > 0 && ofTrue[t - 1] == score) {
        t--;
      }
      while (f > 0 && ofFalse[f - 1] == score) {
        f--;
      }
      thresholds[size] = score;
      trues[size] = ofTrue.length - t;
      falses[size++] = ofFalse.length - f;
    }
    return new Roc(
        Arrays.copyOf(thresholds, size), Arrays.copyOf(trues, size), Arrays.copyOf(falses, size));
  }

  private static double[] sorted(double[] scores, boolean[] isTrue, boolean wanted) {
    double[] kept = new double[scores.length];
    int size = 0;
    for (int i = 0; i < scores.length; i++) {
      if (Double.isNaN(scores[i])) {
        throw new IllegalArgumentException("Score " + i + " is NaN");
      }
      if (isTrue[i] == wanted) {
        kept[size++] = scores[i];
      }
    }
    Arrays.sort(kept, 0, size);
    return Arrays.copyOf(kept, size);
  }

  private static double last(double[] sorted, int size) {
    return size == 0 ? Double.NEGATIVE_INFINITY : sorted[size - 1];
  }

  /** The number of points. */
  public int size() {
    return thresholds.length;
  }

  /** The lowest score in the list at a point. */
  public double threshold(int point) {
    return thresholds[point];
  }

  public int truePositives(int point) {
    return trues[point];
  }

  public int falsePositives(int point) {
    return falses[point];
  }

  public int positives() {
    return trues[size() - 1];
  }

  public int negatives() {
    return falses[size() - 1];
  }

  /** The share of all true entries that the list holds, or recall; NaN if there are none. */
  public double truePositiveRate(int point) {
    return (double) trues[point] / positives();
  }

  /** The share of all false entries that the list holds; NaN if there are none. */
  public double falsePositiveRate(int point) {
    return (double) falses[point] / negatives();
  }

  /** The share of the list that is true; NaN for the empty list. */
  public double precision(int point) {
    return (double) trues[point] / (trues[point] + falses[point]);
  }

  /**
   * The area under the ROC curve: the chance that a true entry outscores a false one, with a tie as
   * a half. NaN unless there are both.
   */
  public double auc() {
    return rocN(negatives());
  }

  /**
   * The mean true positive rate over the first n false positives (Gribskov and Robinson 1996). A
   * list with fewer keeps its last rate. NaN unless there are true and false entries.
   */
  public double rocN(int n) {
    if (negatives() == 0) {
      return Double.NaN;
    }
    double area = Math.max(0, n - negatives()) * (double) positives();
    for (int i = 1; i < size() && falses[i - 1] < n; i++) {
      int step = falses[i] - falses[i - 1];
      if (step > 0) {
        double width = Math.min(step, n - falses[i - 1]);
        area += width * (trues[i - 1] + (trues[i] - trues[i - 1]) * width / step / 2);
      }
    }
    return area / n / positives();
  }

  /**
   * The area under the precision-recall curve, as steps: straight lines between its points would
   * overstate it. NaN unless there are true and false entries.
   */
  public double averagePrecision() {
    double sum = 0;
    for (int i = 1; i < size(); i++) {
      sum += (trues[i] - trues[i - 1]) * precision(i);
    }
    return negatives() == 0 ? Double.NaN : sum / positives();
  }

  /** The point at which the entries of a score enter the list. */
  int pointOf(double score) {
    int low = 1;
    int high = size() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (thresholds[middle] > score) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
