package org.peptigraph.core.inference.solver;

/** Arithmetic on the logarithms of numbers that may be 0. */
final class Logs {
  static final double ZERO = Double.NEGATIVE_INFINITY;

  /** Sums of doubles below this may have lost terms to underflow. */
  static final double TINY = 1e-280;

  private Logs() {}

  static double add(double a, double b) {
    double max = Math.max(a, b);
    return max == ZERO ? ZERO : max + log1p(Math.exp(Math.min(a, b) - max));
  }

  /** The log of 1 + x. Math.log1p is a slow native call on Java 17. */
  static double log1p(double x) {
    return Math.abs(x) < 1e-4 ? x * (1 - x * (0.5 - x / 3)) : Math.log(1 + x);
  }

  /** The log-odds without their last bits, so that scores that are equal on paper tie. */
  static double odds(double logPresent, double logAbsent) {
    return Math.rint((logPresent - logAbsent) * 1e9) / 1e9 + 0.0;
  }

  /** The log of 1 - exp(a). */
  static double complement(double a) {
    return a > -0.5 ? Math.log(-Math.expm1(Math.min(a, 0))) : log1p(-Math.exp(a));
  }

  /**
   * Turns a stretch of logs into probabilities that add up to 1, or leaves zeros if all are 0.
   *
   * @return the log of their sum
   */
  static double normalize(double[] values, int from, int to) {
    double max = ZERO;
    for (int i = from; i < to; i++) {
      max = values[i] > max ? values[i] : max;
    }
    double sum = 0;
    for (int i = from; i < to; i++) {
      double value = values[i];
      values[i] = value == ZERO ? 0 : value == max ? 1 : Math.exp(value - max);
      sum += values[i];
    }
    if (sum <= 1) {
      return max;
    }
    for (int i = from; i < to; i++) {
      values[i] /= sum;
    }
    return max + Math.log(sum);
  }

  /** The logs of the binomial probabilities of 0 to n successes, given the log of a success. */
  static double[] binomial(int n, double logSuccess) {
    double logFailure = complement(logSuccess);
    double[] logs = new double[n + 1];
    double logWays = 0;
    for (int k = 0; k <= n; k++) {
      logs[k] = logWays + (k == 0 ? 0 : k * logSuccess) + (k == n ? 0 : (n - k) * logFailure);
      logWays += Math.log((n - k) / (k + 1.0));
    }
    return logs;
  }
}
