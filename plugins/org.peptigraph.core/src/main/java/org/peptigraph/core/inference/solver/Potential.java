package org.peptigraph.core.inference.solver;

import java.util.Arrays;

/** A non-negative table over some variables, the last of which runs fastest. */
abstract sealed class Potential {
  final int[] scope;

  private Potential(int... scope) {
    this.scope = scope;
  }

  /** The logs of its entries, given the number of states of every variable. */
  abstract double[] logTable(Model model, int[] states);

  /** A potential that ends a bundle's factor, and so knows about its peptides. */
  abstract static sealed class OfBundle extends Potential {
    final Bundle bundle;

    private OfBundle(Bundle bundle, int... scope) {
      super(scope);
      this.bundle = bundle;
    }

    /** The posterior that each peptide was not emitted, from the posterior of each entry. */
    abstract double[] silence(Model model, int[] states, double[] posterior);
  }

  /** A group's prior. */
  static final class Prior extends Potential {
    private final GroupVariable group;

    Prior(int variable, GroupVariable group) {
      super(variable);
      this.group = group;
    }

    @Override
    double[] logTable(Model model, int[] states) {
      return group.logPrior(model);
    }
  }

  /** Makes a running count the sum of two counts, or its highest state if that is less. */
  static final class Sum extends Potential {
    Sum(int first, int second, int sum) {
      super(first, second, sum);
    }

    @Override
    double[] logTable(Model model, int[] states) {
      int seconds = states[scope[1]];
      int sums = states[scope[2]];
      double[] table = new double[states[scope[0]] * seconds * sums];
      Arrays.fill(table, Logs.ZERO);
      for (int pair = 0; pair < table.length / sums; pair++) {
        table[pair * sums + Math.min(pair / seconds + pair % seconds, sums - 1)] = 0;
      }
      return table;
    }
  }

  /** A bundle's factor, over counts that add up to the number of its present proteins. */
  static final class ByCount extends OfBundle {
    ByCount(Bundle bundle, int... counts) {
      super(bundle, counts);
    }

    @Override
    double[] logTable(Model model, int[] states) {
      if (scope.length == 1) {
        return bundle.logByCount(model, states[scope[0]]);
      }
      int[] totals = totals(states);
      double[] byCount = bundle.logByCount(model, totals[totals.length - 1] + 1);
      double[] table = new double[totals.length];
      for (int i = 0; i < table.length; i++) {
        table[i] = byCount[totals[i]];
      }
      return table;
    }

    @Override
    double[] silence(Model model, int[] states, double[] posterior) {
      int[] totals = totals(states);
      double[] counts = new double[totals[totals.length - 1] + 1];
      for (int i = 0; i < totals.length; i++) {
        counts[totals[i]] += posterior[i];
      }
      return bundle.silenceByCount(model, counts);
    }

    private int[] totals(int[] states) {
      int[] ones = new int[scope.length];
      Arrays.fill(ones, 1);
      return Projection.offsets(scope, ones, states, 0, scope.length);
    }
  }

  /**
   * One link of a chain that counts the peptides of a bundle that no protein has emitted yet. Its
   * scope is that number before the link (left out in the first), a count of proteins, and the
   * number after it.
   */
  static final class Emission extends Potential {
    Emission(int... scope) {
      super(scope);
    }

    @Override
    double[] logTable(Model model, int[] states) {
      int counts = states[scope[scope.length - 2]];
      int width = states[scope[scope.length - 1]];
      int fewest = scope.length == 2 ? width - 1 : 0;
      double[] table = new double[(width - fewest) * counts * width];
      Arrays.fill(table, Logs.ZERO);
      for (int row = 0; row < table.length / width; row++) {
        double[] after = Logs.binomial(fewest + row / counts, model.logSilence(row % counts));
        System.arraycopy(after, 0, table, row * width, after.length);
      }
      return table;
    }
  }

  /** A bundle's factor, over the end of a chain of {@link Emission}s. */
  static final class BySilent extends OfBundle {
    BySilent(Bundle bundle, int silent) {
      super(bundle, silent);
    }

    @Override
    double[] logTable(Model model, int[] states) {
      return bundle.logBySilent(model);
    }

    @Override
    double[] silence(Model model, int[] states, double[] posterior) {
      return bundle.silenceBySilent(model, posterior);
    }
  }
}
