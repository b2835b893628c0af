package org.peptigraph.core.inference.solver;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.inference.solver.Marginals.Question;

/**
 * Estimates the posteriors of a component that is too dense for a junction tree. Independent chains
 * give the standard errors, so chains that do not mix show as large errors. They run until the
 * errors are small or a fixed amount of work is done: never by the clock, which would not repeat.
 */
final class GibbsSampler {
  private static final int FEWEST_SWEEPS = 8;

  /**
   * How hard to try.
   *
   * @param firstSweeps of each chain, before the errors are first looked at
   * @param work the table look-ups of all chains together
   */
  record Effort(int chains, int firstSweeps, double wantedError, double work) {
    static final Effort FINAL = new Effort(16, 1024, 0.001, 4e9);

    /** Enough to compare parameters by. */
    static final Effort ROUGH = new Effort(2, 128, 1, 3e7);
  }

  private final GibbsChain.Tables tables;
  private final GibbsChain[] chains;
  private final Monitor monitor;
  private long recorded;

  private GibbsSampler(GibbsChain.Tables tables, int chainCount, long seed, Monitor monitor) {
    this.tables = tables;
    this.monitor = monitor;
    SplittableRandom random = new SplittableRandom(seed);
    chains = new GibbsChain[chainCount];
    Arrays.setAll(chains, i -> new GibbsChain(tables, random.split()));
  }

  static Marginals sample(
      Component component,
      Model model,
      Question question,
      Effort effort,
      long seed,
      Monitor monitor) {
    GibbsChain.Tables tables = new GibbsChain.Tables(component, model, question);
    GibbsSampler sampler = new GibbsSampler(tables, effort.chains, seed, monitor);
    long most = Math.max(FEWEST_SWEEPS, (long) (effort.work / effort.chains / sweepCost(tables)));
    long first = Math.min(effort.firstSweeps, most);
    sampler.run(first / 2, false);
    sampler.run(first, true);
    while (sampler.recorded < most && sampler.largestError() > effort.wantedError) {
      monitor.progress((double) sampler.recorded / most, "Sampling a dense component");
      sampler.run(Math.min(sampler.recorded, most - sampler.recorded), true);
    }
    return sampler.marginals();
  }

  private static double sweepCost(GibbsChain.Tables tables) {
    // An exponential and a random number cost about as much as this many look-ups.
    int overhead = 12;
    double cost = 0;
    for (int v = 0; v < tables.logPriors.length; v++) {
      cost += (tables.logPriors[v].length + 1.0) * (tables.bundlesOf[v].length + overhead);
    }
    return cost;
  }

  private void run(long sweeps, boolean record) {
    Parallel.forEach(
        chains.length,
        c -> {
          for (long sweep = 0; sweep < sweeps; sweep++) {
            monitor.checkCancelled();
            chains[c].sweep(record);
          }
        });
    recorded += record ? sweeps : 0;
  }

  private double largestError() {
    double largest = 0;
    for (int v = 0; v < tables.logPriors.length; v++) {
      int size = tables.component.variables().get(v).size();
      largest = Math.max(largest, Math.max(error(v, 1), error(v, size)));
    }
    return largest;
  }

  /** The standard error of the posterior that any of some members of a group is present. */
  private double error(int v, int members) {
    GroupVariable group = tables.component.variables().get(v);
    double[] estimates = new double[chains.length];
    double mean = 0;
    for (int c = 0; c < chains.length; c++) {
      double[] states = Arrays.stream(chains[c].stateSums[v]).map(s -> s / recorded).toArray();
      estimates[c] = group.presence(tables.model, members, states);
      mean += estimates[c] / chains.length;
    }
    double squares = 0;
    for (double estimate : estimates) {
      squares += (estimate - mean) * (estimate - mean);
    }
    return Math.sqrt(squares / (chains.length - 1) / chains.length);
  }

  private Marginals marginals() {
    Marginals marginals = new Marginals(tables.component, tables.question);
    for (int v = 0; v < marginals.states.length; v++) {
      int variable = v;
      double[] states = mean(chain -> chain.stateSums[variable]);
      double present = Arrays.stream(states, 1, states.length).sum();
      double lowest = Double.POSITIVE_INFINITY;
      double highest = Double.NEGATIVE_INFINITY;
      for (GibbsChain chain : chains) {
        lowest = Math.min(lowest, chain.lowestLogOdds[v]);
        highest = Math.max(highest, chain.highestLogOdds[v]);
      }
      marginals.states[v] = states;
      marginals.logAbsent[v] =
          states[0] > Logs.TINY ? Math.log(states[0]) : Math.min(-lowest, Math.log(Logs.TINY));
      marginals.logPresent[v] = present > Logs.TINY ? Math.log(present) : highest;
      marginals.errors[v] = error(v, 1);
    }
    for (int b = 0; b < marginals.silence.length; b++) {
      int index = b;
      Bundle bundle = tables.component.bundles().get(b);
      marginals.silence[b] =
          bundle.silenceByCount(tables.model, mean(chain -> chain.countSums[index]));
    }
    double[] absent = mean(chain -> chain.querySums);
    Arrays.setAll(marginals.logQueries, q -> Math.log(absent[q]));
    return marginals;
  }

  private double[] mean(Function<GibbsChain, double[]> sums) {
    double[] mean = new double[sums.apply(chains[0]).length];
    for (GibbsChain chain : chains) {
      double[] sum = sums.apply(chain);
      for (int i = 0; i < mean.length; i++) {
        mean[i] += sum[i] / recorded / chains.length;
      }
    }
    return mean;
  }
}
