package org.peptigraph.core.inference.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * A choice of present groups in a binary component, and the moves that change it.
 *
 * <p>In a large family nearly every group is absent and nearly every bundle is explained several
 * times over. So each group keeps what its bundles gain by it, which seldom changes, and a move
 * touches only the few groups and bundles that matter.
 */
final class CoverState {
  /** Larger log-odds overflow when their exponentials are added. */
  private static final double LARGE = 600;

  /** By group: 1 if it is present. */
  final int[] present;

  /** By bundle: how many of its groups are present. */
  final int[] counts;

  /** By member of the bundle that was last weighed: its odds of being the only one. */
  final double[] odds;

  private final CoverTables tables;
  private final SplittableRandom random;
  private final BitSet presentSet = new BitSet();

  /** By bundle: its present groups joined by exclusive or, which names an only one. */
  private final int[] holders;

  /** By group: the weight of its unexplained bundles, and of those that it alone explains. */
  private final double[] offered;

  private final double[] held;
  private final double[] logs;

  /** Starts with a random share of the groups present, so that chains begin far apart. */
  CoverState(CoverTables tables, SplittableRandom random) {
    this.tables = tables;
    this.random = random;
    present = new int[tables.own.length];
    counts = new int[tables.scopes.length];
    holders = new int[counts.length];
    offered = new double[present.length];
    held = new double[present.length];
    odds = new double[present.length];
    logs = new double[present.length];
    for (int b = 0; b < counts.length; b++) {
      offer(b, tables.scopes[b].length > 1 ? tables.weights[b] : 0);
    }
    double share = random.nextDouble();
    for (int v = 0; v < present.length; v++) {
      if (random.nextDouble() < share) {
        add(v);
      }
    }
  }

  /** What a group's shared bundles add to its log-odds, given all other groups. */
  double gain(int v) {
    return offered[v] + held[v];
  }

  /**
   * Proposes for each group a state drawn by its own odds. The groups that would stay absent are
   * jumped over.
   */
  void moveGroups() {
    int proposed = nextProposed(-1);
    int next = presentSet.nextSetBit(0);
    while (true) {
      int v = next < 0 ? proposed : Math.min(next, proposed);
      if (v == present.length) {
        return;
      }
      if (v != proposed) {
        if (accepts(-held[v])) {
          remove(v);
        }
      } else {
        if (v != next && accepts(offered[v])) {
          add(v);
        }
        proposed = nextProposed(v);
      }
      next = v == next ? presentSet.nextSetBit(v + 1) : next;
    }
  }

  private int nextProposed(int after) {
    double reached = (after < 0 ? 0 : tables.hazards[after]) + random.nextExponential();
    int found = Arrays.binarySearch(tables.hazards, after + 1, present.length, reached);
    return found < 0 ? -found - 1 : found;
  }

  private boolean accepts(double logRatio) {
    return logRatio >= 0 || random.nextExponential() > -logRatio;
  }

  /**
   * Draws anew which group, if any, is the only one of a bundle that has at most one. Moves of
   * single groups hardly ever cross between two that each explain a sure peptide.
   *
   * @param none what {@link #weigh} has just returned for it
   */
  void drawHolder(int b, double none) {
    int[] scope = tables.scopes[b];
    double[] odds = this.odds;
    double total = none;
    for (int k = 0; k < scope.length; k++) {
      total += odds[k];
    }
    double rest = random.nextDouble() * total;
    int k = 0;
    while (k < scope.length && (rest -= odds[k]) >= 0) {
      k++;
    }
    int chosen = k < scope.length ? scope[k] : -1;
    int holder = counts[b] == 1 ? holders[b] : -1;
    // Adding comes first, so that what both explain is never offered to the others.
    if (chosen != holder && chosen >= 0) {
      add(chosen);
    }
    if (chosen != holder && holder >= 0) {
      remove(holder);
    }
  }

  /** Sets {@link #odds} for a bundle with at most one group, and returns the odds of none. */
  double weigh(int b) {
    // Locals, because the quick compiler that small jobs run on does not hoist fields.
    int[] scope = tables.scopes[b];
    double[] logs = this.logs;
    double[] offered = this.offered;
    double weight = tables.weights[b];
    double itself = counts[b] == 0 ? weight : 0;
    for (int k = 0; k < scope.length; k++) {
      logs[k] = offered[scope[k]] - itself;
    }
    if (counts[b] == 1 && held[holders[b]] != weight) {
      addWhatHolderWouldLeave(b);
    }
    double[] own = tables.own;
    double[] ownOdds = tables.ownOdds;
    double[] odds = this.odds;
    double largest = -weight;
    for (int k = 0; k < scope.length; k++) {
      double log = own[scope[k]] + logs[k];
      odds[k] = logs[k] == 0 ? ownOdds[scope[k]] : Math.exp(log);
      largest = log > largest ? log : largest;
    }
    if (Math.abs(largest) < LARGE) {
      return tables.inverses[b];
    }
    for (int k = 0; k < scope.length; k++) {
      odds[k] = Math.exp(own[scope[k]] + logs[k] - largest);
    }
    return Math.exp(-weight - largest);
  }

  private void addWhatHolderWouldLeave(int b) {
    int[] scope = tables.scopes[b];
    int[] counts = this.counts;
    for (int other : tables.shared[holders[b]]) {
      if (counts[other] == 1 && other != b) {
        long[] members = tables.members[other];
        for (int k = 0; k < scope.length; k++) {
          if ((members[scope[k] >> 6] >>> scope[k] & 1) != 0) {
            logs[k] += tables.weights[other];
          }
        }
      }
    }
  }

  private void add(int v) {
    present[v] = 1;
    presentSet.set(v);
    int[] counts = this.counts;
    int[] holders = this.holders;
    for (int b : tables.shared[v]) {
      int before = counts[b]++;
      if (before == 0) {
        offer(b, -tables.weights[b]);
        held[v] += tables.weights[b];
      } else if (before == 1) {
        held[holders[b]] -= tables.weights[b];
      }
      holders[b] ^= v;
    }
  }

  private void remove(int v) {
    present[v] = 0;
    presentSet.clear(v);
    held[v] = 0;
    int[] counts = this.counts;
    int[] holders = this.holders;
    for (int b : tables.shared[v]) {
      holders[b] ^= v;
      int after = --counts[b];
      if (after == 0) {
        offer(b, tables.weights[b]);
      } else if (after == 1) {
        held[holders[b]] += tables.weights[b];
      }
    }
  }

  private void offer(int b, double weight) {
    double[] offered = this.offered;
    for (int v : tables.scopes[b]) {
      offered[v] += weight;
    }
  }
}
