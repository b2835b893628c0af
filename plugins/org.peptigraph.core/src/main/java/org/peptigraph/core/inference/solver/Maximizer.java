package org.peptigraph.core.inference.solver;

import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.peptigraph.core.Monitor;

/** Fits a few parameters with few passes of the solver, by Powell's BOBYQA. */
public final class Maximizer {
  private static final int MOST_EVALUATIONS = 400;
  private static final double TOLERANCE = 0.02;

  private final ToDoubleFunction<double[]> function;
  private final Monitor monitor;
  private double[] best;
  private double highest = Double.NEGATIVE_INFINITY;
  private int evaluations;

  private Maximizer(ToDoubleFunction<double[]> function, double[] start, Monitor monitor) {
    this.function = function;
    this.monitor = monitor;
    best = start.clone();
  }

  /**
   * The point in a box where a smooth function is highest, to within about 0.02. It needs two or
   * more coordinates, on scales such as logits where a step of 1 is a natural first try.
   */
  public static double[] maximize(
      ToDoubleFunction<double[]> function,
      double[] start,
      double[] lower,
      double[] upper,
      Monitor monitor) {
    Maximizer maximizer = new Maximizer(function, start, monitor);
    try {
      // A full quadratic model costs more points at first, and far fewer along a narrow ridge.
      new BOBYQAOptimizer((start.length + 1) * (start.length + 2) / 2, 1, TOLERANCE)
          .optimize(
              new MaxEval(MOST_EVALUATIONS),
              new ObjectiveFunction(maximizer::evaluate),
              GoalType.MAXIMIZE,
              new InitialGuess(start),
              new SimpleBounds(lower, upper));
    } catch (MathIllegalStateException e) {
      monitor.note("The likelihood is almost flat, so its best point so far is used.");
    }
    return maximizer.best;
  }

  /** The probability that has this logit. */
  public static double logistic(double logit) {
    return 1 / (1 + Math.exp(-logit));
  }

  private double evaluate(double[] point) {
    evaluations++;
    monitor.progress(evaluations / (evaluations + 20.0), "Fitting the parameters");
    double value = function.applyAsDouble(point);
    if (value > highest) {
      highest = value;
      best = point.clone();
    }
    return value;
  }
}
