package org.peptigraph.core.mrna;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * P(K|M): straight lines between the middles of the bins, and level beyond the outer ones.
 *
 * @param bins ascending by rank
 * @param logScale whether their values are logarithms
 */
public record PresenceCurve(List<Bin> bins, boolean logScale) {
  /** How near SCALE-UP goes to 0 and 1, either of which would overrule any spectra. */
  private static final double MARGIN = 0.01;

  /** The numbers of bins that cross-validation chooses from. */
  private static final int[] BIN_COUNTS = {1, 2, 3, 4, 6, 8, 12, 16, 24, 32};

  /**
   * Proteins with similar mRNA values.
   *
   * @param rank the share of proteins below its middle
   * @param mrna the value at its middle
   * @param proteins how many it was learnt from
   */
  public record Bin(double rank, double mrna, double probability, int proteins) {}

  /** A training protein. */
  record Example(double rank, double mrna, boolean present) {}

  /**
   * Section 3.4.1: 0.1 up to 0.5 molecules per cell, and 0.9 from 9. The ranks are those that the
   * two values have among the yeast genes of Holstege et al. (1998).
   */
  static PresenceCurve step(boolean logScale) {
    DoubleUnaryOperator scale = logScale ? Math::log10 : value -> value;
    return new PresenceCurve(
        List.of(
            new Bin(0.335, scale.applyAsDouble(0.5), 0.1, 0),
            new Bin(0.943, scale.applyAsDouble(9), 0.9, 0)),
        logScale);
  }

  /**
   * Figure 2's histogram.
   *
   * @param examples ascending by rank
   * @param binSize 0 for the size that predicts each left-out example best
   */
  static PresenceCurve fit(List<Example> examples, int binSize, double prior, boolean logScale) {
    int[] presentBelow = new int[examples.size() + 1];
    for (int i = 0; i < examples.size(); i++) {
      presentBelow[i + 1] = presentBelow[i] + (examples.get(i).present ? 1 : 0);
    }
    List<Integer> edges = edges(examples, binSize == 0 ? 1 : examples.size() / binSize);
    for (int count : binSize == 0 ? BIN_COUNTS : new int[0]) {
      List<Integer> finer = edges(examples, count);
      if (leaveOneOut(finer, presentBelow, prior) > leaveOneOut(edges, presentBelow, prior)) {
        edges = finer;
      }
    }
    List<Bin> bins = new ArrayList<>();
    for (int b = 1; b < edges.size(); b++) {
      int from = edges.get(b - 1);
      int to = edges.get(b);
      Example middle = examples.get((from + to) / 2);
      double share = smoothed(presentBelow[to] - presentBelow[from], to - from, prior);
      bins.add(new Bin(middle.rank, middle.mrna, share, to - from));
    }
    return new PresenceCurve(List.copyOf(bins), logScale);
  }

  /** SCALE-UP: the probabilities stretched over the whole interval. */
  PresenceCurve scaledUp() {
    Comparator<Bin> byProbability = Comparator.comparingDouble(Bin::probability);
    double lowest = bins.stream().min(byProbability).orElseThrow().probability;
    double range = bins.stream().max(byProbability).orElseThrow().probability - lowest;
    return range == 0 ? this : map(p -> MARGIN + (1 - 2 * MARGIN) * (p - lowest) / range);
  }

  /** SCALE-DOWN: the probabilities halved. */
  PresenceCurve scaledDown() {
    return map(p -> p / 2);
  }

  double atRank(double rank) {
    return interpolate(rank, Bin::rank);
  }

  /** For a value in the bins' own unit. The lines are straight on a log scale. */
  double atValue(double mrna) {
    return interpolate(logarithm(mrna), bin -> logarithm(bin.mrna));
  }

  private double logarithm(double mrna) {
    return logScale ? mrna : Math.log(Math.max(mrna, Double.MIN_NORMAL));
  }

  private double interpolate(double x, ToDoubleFunction<Bin> position) {
    int above = 0;
    for (int end = bins.size(); above < end; ) {
      int middle = (above + end) >>> 1;
      if (position.applyAsDouble(bins.get(middle)) <= x) {
        above = middle + 1;
      } else {
        end = middle;
      }
    }
    if (above == 0 || above == bins.size()) {
      return bins.get(Math.max(0, above - 1)).probability;
    }
    Bin left = bins.get(above - 1);
    Bin right = bins.get(above);
    double from = position.applyAsDouble(left);
    double along = (x - from) / (position.applyAsDouble(right) - from);
    return left.probability + along * (right.probability - left.probability);
  }

  private PresenceCurve map(DoubleUnaryOperator change) {
    return new PresenceCurve(
        bins.stream()
            .map(b -> new Bin(b.rank, b.mrna, change.applyAsDouble(b.probability), b.proteins))
            .toList(),
        logScale);
  }

  /** The bounds of about equal bins. Equal values stay in one bin, so there may be fewer. */
  private static List<Integer> edges(List<Example> examples, int count) {
    List<Integer> edges = new ArrayList<>(List.of(0));
    int size = examples.size();
    int least = Math.max(1, size / Math.max(1, count) / 2);
    int edge = 0;
    for (int b = 1; b < count; b++) {
      edge = Math.max(edge, (int) ((long) b * size / count));
      while (edge > 0 && edge < size && examples.get(edge).rank == examples.get(edge - 1).rank) {
        edge++;
      }
      if (edge - edges.get(edges.size() - 1) >= least && size - edge >= least) {
        edges.add(edge);
      }
    }
    edges.add(size);
    return edges;
  }

  /** The log-likelihood of each example under its bin without it. */
  private static double leaveOneOut(List<Integer> edges, int[] presentBelow, double prior) {
    double sum = 0;
    for (int b = 1; b < edges.size(); b++) {
      int size = edges.get(b) - edges.get(b - 1);
      int present = presentBelow[edges.get(b)] - presentBelow[edges.get(b - 1)];
      if (present > 0) {
        sum += present * Math.log(smoothed(present - 1, size - 1, prior));
      }
      if (present < size) {
        sum += (size - present) * Math.log1p(-smoothed(present, size - 1, prior));
      }
    }
    return sum;
  }

  /** A share with two more proteins at the prior, which keeps it off 0 and 1. */
  static double smoothed(int present, int size, double prior) {
    return (present + 2 * prior) / (size + 2);
  }
}
