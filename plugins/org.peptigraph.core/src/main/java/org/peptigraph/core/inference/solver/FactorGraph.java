package org.peptigraph.core.inference.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A component's joint distribution as a product of potentials. A factor over many groups would form
 * one huge clique, so it can be broken into a chain of running counts, each a new variable. The
 * component's own variables keep their numbers.
 */
final class FactorGraph {
  /** Peptide posteriors from a chain of emissions cost the cube of the bundle's size. */
  private static final int MOST_PEPTIDES_IN_CHAIN = 32;

  final List<Potential> potentials = new ArrayList<>();

  /** The potential that ends each of the component's bundles. */
  final List<Potential.OfBundle> endings = new ArrayList<>();

  private final Component component;
  private final List<Integer> states = new ArrayList<>();
  private final Map<List<Integer>, Integer> sums = new HashMap<>();

  /** How to write the factors. Which is cheapest depends on the component. */
  record Style(double largestWholeTable, boolean chainsOfEmissions) {
    static final Style WHOLE = new Style(Double.POSITIVE_INFINITY, false);
  }

  FactorGraph(Component component, Style style) {
    this.component = component;
    for (GroupVariable group : component.variables()) {
      potentials.add(new Potential.Prior(newVariable(group.states()), group));
    }
    int[] ranks = Double.isInfinite(style.largestWholeTable()) ? new int[0] : chainRanks(component);
    for (Bundle bundle : component.bundles()) {
      double size = 1;
      for (int variable : bundle.scope) {
        size *= states.get(variable);
      }
      if (bundle.scope.length <= 2 || size <= style.largestWholeTable()) {
        endings.add(new Potential.ByCount(bundle, bundle.scope));
      } else {
        int[] chain = sorted(bundle.scope, Comparator.comparingInt(variable -> ranks[variable]));
        boolean fewPeptides =
            bundle.peptides.length <= MOST_PEPTIDES_IN_CHAIN
                && 2 * bundle.peptides.length < component.countStates(bundle);
        endings.add(
            style.chainsOfEmissions() && fewPeptides
                ? chainOfEmissions(bundle, chain)
                : chainOfSums(bundle, chain));
      }
    }
    potentials.addAll(endings);
  }

  /** The number of states of each variable. */
  int[] states() {
    int[] array = new int[states.size()];
    Arrays.setAll(array, states::get);
    return array;
  }

  /** Chains that begin alike share their running sums. */
  private Potential.OfBundle chainOfSums(Bundle bundle, int[] chain) {
    int count = chain[0];
    for (int i = 1; i < chain.length - 1; i++) {
      count = sums.computeIfAbsent(List.of(count, chain[i]), key -> newSum(key.get(0), key.get(1)));
    }
    return new Potential.ByCount(bundle, count, chain[chain.length - 1]);
  }

  private int newSum(int first, int second) {
    int sum = newVariable(component.binary() ? 2 : states.get(first) + states.get(second) - 1);
    potentials.add(new Potential.Sum(first, second, sum));
    return sum;
  }

  private Potential.OfBundle chainOfEmissions(Bundle bundle, int[] chain) {
    int silent = newVariable(bundle.peptides.length + 1);
    potentials.add(new Potential.Emission(chain[0], silent));
    for (int i = 1; i < chain.length; i++) {
      int next = newVariable(bundle.peptides.length + 1);
      potentials.add(new Potential.Emission(silent, chain[i], next));
      silent = next;
    }
    return new Potential.BySilent(bundle, silent);
  }

  private int newVariable(int stateCount) {
    states.add(stateCount);
    return states.size() - 1;
  }

  /**
   * One order for all chains, so that they run side by side instead of across each other. Sorting
   * by membership of the widest bundles puts groups with much the same peptides next to each other.
   */
  private static int[] chainRanks(Component component) {
    List<Bundle> widestFirst = new ArrayList<>(component.bundles());
    widestFirst.sort(Comparator.comparingInt(bundle -> -bundle.scope.length));
    int[][] memberships = new Component(component.variables(), widestFirst).bundlesOfVariables();
    int[] order =
        sorted(
            IntStream.range(0, memberships.length).toArray(),
            (a, b) -> Arrays.compare(memberships[a], memberships[b]));
    int[] ranks = new int[order.length];
    for (int rank = 0; rank < order.length; rank++) {
      ranks[order[rank]] = rank;
    }
    return ranks;
  }

  private static int[] sorted(int[] values, Comparator<Integer> order) {
    return Arrays.stream(values).boxed().sorted(order).mapToInt(Integer::intValue).toArray();
  }
}
