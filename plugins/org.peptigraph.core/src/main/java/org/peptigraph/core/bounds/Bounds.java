package org.peptigraph.core.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.peptigraph.core.InputException;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.graph.ProteinGraph;
import org.peptigraph.core.graph.Subsets;

/**
 * ProteinInfer (Yang, He and Yu 2012): a protein's probability between a lower and an upper bound,
 * in time that is linear in the edges. The three differ in how much of a shared peptide they credit
 * to each of its proteins.
 */
public final class Bounds {
  /** The log odds of a probability of 1: finite for ranking, but beyond any double below 1. */
  private static final double CERTAIN = 40;

  private final ProteinGraph graph;

  /** By peptide: the paper's n. */
  private final int[] sharers;

  /** By group: the paper's m. */
  private final int[] uniques;

  private Bounds(ProteinGraph graph, BoundsOptions.Sharing sharing) {
    this.graph = graph;
    sharers = new int[graph.peptides().size()];
    uniques = new int[graph.groups().count()];
    boolean byGroup = sharing == BoundsOptions.Sharing.GROUPS;
    for (int j = 0; j < sharers.length; j++) {
      sharers[j] = byGroup ? graph.groupsOf(j).length : graph.proteinCountOf(j);
      uniques[graph.firstGroupOf(j)] += sharers[j] == 1 ? 1 : 0;
    }
  }

  public static BoundsResult run(ProteinGraph graph, BoundsOptions options, Monitor monitor) {
    Bounds bounds = new Bounds(graph, options.sharing());
    OptionalDouble lambda1 =
        options.adjust() ? bounds.lambda1(options, monitor) : OptionalDouble.empty();
    monitor.checkCancelled();
    int[] parents = Subsets.parents(graph);
    List<BoundsResult.Group> groups = new ArrayList<>();
    for (int group = 0; group < parents.length; group++) {
      monitor.checkCancelled();
      double shift =
          lambda1.isPresent()
              ? logPoissonRatio(bounds.uniques[group], lambda1.getAsDouble(), options.lambda2())
              : 0;
      groups.add(bounds.group(group, shift, parents[group]));
    }
    return new BoundsResult(List.copyOf(groups), lambda1);
  }

  /** Equation 26, unless the value is given. */
  private OptionalDouble lambda1(BoundsOptions options, Monitor monitor) {
    if (options.lambda1().isPresent()) {
      return options.lambda1();
    }
    OptionalDouble mean = Arrays.stream(uniques).filter(m -> m >= 2).average();
    if (mean.isEmpty()) {
      monitor.warn(
          "No protein has two unique peptides to estimate lambda1 from, so the unique peptides"
              + " were not adjusted.");
    } else if (mean.getAsDouble() <= options.lambda2()) {
      throw new InputException(
          "lambda1 is estimated as "
              + mean.getAsDouble()
              + ", but must exceed lambda2 ("
              + options.lambda2()
              + "). Lower lambda2, or give lambda1.");
    }
    return mean;
  }

  /** Equation 25: the log of Pr(m | right) / Pr(m | wrong). */
  private static double logPoissonRatio(int m, double lambda1, double lambda2) {
    return m * (Math.log(lambda1) - Math.log(lambda2)) - (lambda1 - lambda2);
  }

  private BoundsResult.Group group(int group, double shift, int parent) {
    // The logs of the products in equations 11, 17 and 5.
    double strict = 0;
    double mild = 0;
    double loose = 0;
    for (int peptide : graph.peptidesOf(graph.groups().first(group))) {
      double p = graph.peptides().get(peptide).probability();
      int n = sharers[peptide];
      if (n == 1) {
        double logWrong = logWrong(p, shift);
        strict += logWrong;
        mild += logWrong;
        loose += logWrong;
      } else {
        strict += Math.log1p(-p / n);
        // The paper's 2^n / (2 (2^n - 1)), which overflows as written.
        mild += Math.log1p(-p * 0.5 / (1 - Math.scalb(1.0, -n)));
        loose += logWrong(p, 0);
      }
    }
    double estimate = present(mild);
    double logOdds = Math.log(Math.max(estimate, Double.MIN_VALUE)) - mild;
    return new BoundsResult.Group(
        estimate,
        present(strict),
        present(loose),
        Math.exp(strict) * present(loose - strict), // Equation 19.
        Math.rint(logOdds * 1e9) / 1e9 + 0.0, // Scores that are equal on paper must tie.
        uniques[group],
        parent);
  }

  private static double present(double logAbsent) {
    return 0.0 - Math.expm1(logAbsent);
  }

  /** The log of 1 - equation 24, which adds the shift to the log odds and so leaves 1 at 1. */
  private static double logWrong(double p, double shift) {
    double logOdds = p == 1 ? CERTAIN + Math.max(0, shift) : Math.log(p / (1 - p)) + shift;
    return -Math.max(0, logOdds) - Math.log1p(Math.exp(-Math.abs(logOdds)));
  }
}
