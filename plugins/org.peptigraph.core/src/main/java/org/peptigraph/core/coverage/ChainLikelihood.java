package org.peptigraph.core.coverage;

import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.coverage.DiriSim.Parameters;

/** The likelihood of a series under DiriSim (equations 5 and 6), from one pass over its PSMs. */
final class ChainLikelihood {
  /** Parameters stay within e^±20, since data without repeats would take γ to infinity. */
  private static final double LOG_BOUND = 20;

  private static final int MOST_ITERATIONS = 500;
  private static final double TOLERANCE = 1e-5;

  private enum Event {
    SELF,
    KNOWN_STATE,
    NEW_STATE
  }

  private final PeptideChain chain = new PeptideChain();
  private final double q;

  // For each PSM, the counts just before it: n_ij, the sum of n_i., n°_j and the sum of n°.
  private final int[] transitions;
  private final int[] departures;
  private final int[] asTarget;
  private final int[] newTransitions;
  private final Event[] events;
  private final boolean[] opensRun;

  ChainLikelihood(RunSeries series, Monitor monitor) {
    q = series.psmFdr();
    int psms = (int) series.psms(series.size());
    transitions = new int[psms];
    departures = new int[psms];
    asTarget = new int[psms];
    newTransitions = new int[psms];
    events = new Event[psms];
    opensRun = new boolean[psms];
    int[] state = new int[series.peptideLimit()];
    int[] targetCounts = new int[series.peptides() + 1];
    int t = 0;
    for (RunSeries.Run run : series.runs()) {
      int i = PeptideChain.START;
      for (int peptide : run.peptides()) {
        monitor.checkCancelled();
        boolean isDiscovery = state[peptide] == 0;
        if (isDiscovery) {
          state[peptide] = chain.newState();
        }
        int j = state[peptide];
        events[t] = isDiscovery ? Event.NEW_STATE : i == j ? Event.SELF : Event.KNOWN_STATE;
        opensRun[t] = i == PeptideChain.START;
        transitions[t] = isDiscovery ? 0 : chain.transitions(i, j);
        departures[t] = chain.departures(i);
        asTarget[t] = targetCounts[j];
        newTransitions[t] = chain.newTransitions();
        boolean isNew = i != j && transitions[t] == 0;
        targetCounts[j] += isNew ? 1 : 0;
        chain.add(i, j, isNew);
        i = j;
        t++;
      }
    }
  }

  /** The counts after the last PSM. */
  PeptideChain chain() {
    return chain;
  }

  double logLikelihood(Parameters theta) {
    double kept = 1 - q; // equation 6 scales every count
    double log = 0;
    double product = 1;
    for (int t = 0; t < events.length; t++) {
      double alpha = opensRun[t] ? 0 : theta.alpha();
      double oracle = theta.beta() / (kept * newTransitions[t] + theta.gamma());
      double known = kept * (transitions[t] + oracle * asTarget[t]);
      double scale = kept / (kept * departures[t] + alpha + theta.beta());
      // Equation 4, mixed with the error component, which all but always gives a new peptide.
      product *=
          switch (events[t]) {
            case SELF -> scale * (known + alpha);
            case KNOWN_STATE -> scale * known;
            case NEW_STATE -> scale * oracle * theta.gamma() + q;
          };
      if (product < 1e-200) {
        log += Math.log(product);
        product = 1;
      }
    }
    return log + Math.log(product);
  }

  /** Equation 5, by Nelder and Mead's search over the parameters' logarithms. */
  Parameters maximize(Monitor monitor) {
    ObjectiveFunction objective =
        new ObjectiveFunction(
            logs -> {
              monitor.checkCancelled();
              return logLikelihood(fromLogs(logs));
            });
    return fromLogs(
        new SimplexOptimizer(new SimpleValueChecker(0, TOLERANCE, MOST_ITERATIONS))
            .optimize(
                objective,
                GoalType.MAXIMIZE,
                MaxEval.unlimited(),
                new InitialGuess(new double[] {0, 2, Math.log(chain.newState())}),
                new NelderMeadSimplex(3))
            .getPoint());
  }

  private static Parameters fromLogs(double[] logs) {
    return new Parameters(bounded(logs[0]), bounded(logs[1]), bounded(logs[2]));
  }

  private static double bounded(double log) {
    return StrictMath.exp(Math.max(-LOG_BOUND, Math.min(LOG_BOUND, log)));
  }
}
