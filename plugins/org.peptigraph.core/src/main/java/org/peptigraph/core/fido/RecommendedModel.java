package org.peptigraph.core.fido;

import java.util.function.IntToDoubleFunction;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.fido.FidoParameters.Recommended;
import org.peptigraph.core.graph.ProteinGraph;
import org.peptigraph.core.inference.Maximizer;
import org.peptigraph.core.inference.Model;
import org.peptigraph.core.inference.Solver;
import org.peptigraph.core.inference.SolverOptions;

final class RecommendedModel {
  private static final double[] USUAL = {-2.3, 1, -1};
  private static final double SPREAD = 1.5;

  private RecommendedModel() {}

  static FidoResult run(ProteinGraph graph, SolverOptions options, Monitor monitor) {
    double[] p = PeptideCalibration.probabilities(graph);
    Solver solver = Solver.binary(graph, options, monitor);
    Recommended fit = fit(graph, solver, p, monitor);
    Model model = model(graph, fit, j -> p[j]);
    Solver.Solution solution = solver.solve(model);
    return new FidoResult(
        solution.posteriors(),
        j ->
            (1 - solution.silence().applyAsDouble(j))
                * fit.trueWeight()
                * p[j]
                / model.emitted().applyAsDouble(j),
        fit,
        "likelihood");
  }

  private static Recommended fit(ProteinGraph graph, Solver solver, double[] p, Monitor monitor) {
    double sum = 0;
    int targets = 0;
    for (int j = 0; j < p.length; j++) {
      if (!graph.isDecoyPeptide(j)) {
        sum += p[j];
        targets++;
      }
    }
    double mean = targets == 0 ? 0.5 : sum / targets;
    return point(
        Maximizer.maximize(
            x -> {
              double penalty = 0;
              for (int i = 0; i < x.length; i++) {
                penalty += Math.pow((x[i] - USUAL[i]) / SPREAD, 2) / 2;
              }
              return solver.logLikelihood(model(graph, point(x), j -> p[j]))
                  - solver.logLikelihood(model(graph, point(x), j -> mean))
                  - penalty;
            },
            USUAL,
            new double[] {-9, -5, -9},
            new double[] {0, 6, 6},
            monitor));
  }

  private static Recommended point(double[] x) {
    double falseWeight = Maximizer.logistic(x[1]);
    return new Recommended(
        Maximizer.logistic(x[0]), falseWeight, falseWeight / Maximizer.logistic(x[2]));
  }

  private static Model model(ProteinGraph graph, Recommended fit, IntToDoubleFunction p) {
    double logAbsent = Math.log1p(-fit.groupPrior());
    return new Model(
        group -> -Math.expm1(logAbsent / graph.groups().size(group)),
        1,
        j -> fit.falseWeight() * (1 - p.applyAsDouble(j)) + fit.trueWeight() * p.applyAsDouble(j),
        j -> 1 - p.applyAsDouble(j));
  }
}
