package org.peptigraph.core.fido;

import java.util.Arrays;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.fido.FidoParameters.Recommended;
import org.peptigraph.core.graph.ProteinGraph;
import org.peptigraph.core.inference.SolverOptions;
import org.peptigraph.core.inference.solver.Maximizer;
import org.peptigraph.core.inference.solver.Model;
import org.peptigraph.core.inference.solver.Solver;

/**
 * The default inference. It departs from Fido in three ways, which docs/inference.md explains.
 *
 * <ol>
 *   <li>Only whether any of a peptide's proteins is present matters, not how many are.
 *   <li>A group has one prior however many members it has, and that is at most one half.
 *   <li>The parameters maximise the likelihood of the targets' scores, given which peptides were
 *       matched at all.
 * </ol>
 */
final class RecommendedModel {
  /** No group is believed without evidence. */
  private static final double HIGHEST_PRIOR = 0.5;

  /**
   * The middle and width of a normal prior on the logits, which decides only where data are few.
   */
  private static final double[] USUAL = {-1.5, 0, 1, -1};

  private static final double SPREAD = 1.5;
  private static final double REACH = 6 * SPREAD;

  private final ProteinGraph graph;
  private final double[] probabilities;

  /** By group: whether it shares a peptide with another. */
  private final boolean[] related;

  private RecommendedModel(ProteinGraph graph) {
    this.graph = graph;
    probabilities = PeptideCalibration.probabilities(graph);
    related = new boolean[graph.groups().count()];
    for (int group = 0; group < related.length; group++) {
      int component = graph.components().of(graph.groups().first(group));
      related[group] = graph.components().size(component) > graph.groups().size(group);
    }
  }

  static FidoResult run(ProteinGraph graph, SolverOptions options, Monitor monitor) {
    return new RecommendedModel(graph).run(Solver.binary(graph, options, monitor), monitor);
  }

  private FidoResult run(Solver solver, Monitor monitor) {
    if (!solver.hasLikelihood() && !graph.peptides().isEmpty()) {
      monitor.warn(Solver.NOT_FITTED);
    }
    Recommended fit = solver.hasLikelihood() ? fit(solver, monitor) : point(USUAL);
    Model model = model(fit, probabilities);
    Solver.Solution solution = solver.solve(model);
    return new FidoResult(
        solution.posteriors(),
        j -> {
          double right = fit.trueWeight() * probabilities[j] / model.emitted().applyAsDouble(j);
          return (1 - solution.silence().applyAsDouble(j)) * right;
        },
        fit,
        solver.hasLikelihood() ? "likelihood" : "default");
  }

  /**
   * A graph holds only proteins that were matched, so the solver's total is no likelihood by
   * itself. Dividing by the total for scores that say nothing makes it one.
   */
  private Recommended fit(Solver solver, Monitor monitor) {
    double mean = PeptideCalibration.targetMean(graph, probabilities);
    double[] neutral = new double[probabilities.length];
    Arrays.fill(neutral, mean);
    double[] targets = new double[probabilities.length];
    Arrays.setAll(targets, j -> graph.isDecoyPeptide(j) ? mean : probabilities[j]);
    return point(
        Maximizer.maximize(
            x ->
                solver.logLikelihood(model(point(x), targets))
                    - solver.logLikelihood(model(point(x), neutral))
                    + logPrior(x),
            USUAL,
            Arrays.stream(USUAL).map(middle -> middle - REACH).toArray(),
            Arrays.stream(USUAL).map(middle -> middle + REACH).toArray(),
            monitor));
  }

  private static double logPrior(double[] x) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum -= Math.pow((x[i] - USUAL[i]) / SPREAD, 2) / 2;
    }
    return sum;
  }

  /**
   * A wrong match never counts in favour, and a right one never counts for less than a wrong one.
   */
  private static Recommended point(double[] x) {
    double falseWeight = Maximizer.logistic(x[2]);
    return new Recommended(
        HIGHEST_PRIOR * Maximizer.logistic(x[0]),
        HIGHEST_PRIOR * Maximizer.logistic(x[0] + x[1]),
        falseWeight,
        falseWeight / Maximizer.logistic(x[3]));
  }

  private Model model(Recommended point, double[] p) {
    double falseWeight = point.falseWeight();
    double trueWeight = point.trueWeight();
    return new Model(
        group -> {
          double prior = related[group] ? point.relatedPrior() : point.lonePrior();
          int size = graph.groups().size(group);
          return size == 1 ? prior : 1 - Math.pow(1 - prior, 1.0 / size);
        },
        1,
        j -> falseWeight * (1 - p[j]) + trueWeight * p[j],
        j -> 1 - p[j]);
  }
}
