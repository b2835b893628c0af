package org.peptigraph.core.coverage;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The counts of DiriSim's infinite Markov model. States are numbered as they are discovered, after
 * the start state. Counts are kept as lists with repeats, so a uniform pick is a weighted draw.
 */
final class PeptideChain {
  static final int START = 0;
  private static final int[] NONE = {};

  /** For each state, the other states that followed it. */
  private int[][] successors = {NONE};

  private int[] successorCount = {0};
  private int[] selfCount = {0};

  /** The target of each transition when it was first seen. */
  private int[] targets = NONE;

  private int targetCount;
  private int states = 1;

  /** A chain that goes on by itself. Lists are cut to size and shared: adding to one copies it. */
  PeptideChain fork() {
    for (int i = 0; i < states; i++) {
      if (successors[i].length > successorCount[i]) {
        successors[i] = Arrays.copyOf(successors[i], successorCount[i]);
      }
    }
    PeptideChain copy = new PeptideChain();
    copy.successors = successors.clone();
    copy.successorCount = successorCount.clone();
    copy.selfCount = selfCount.clone();
    copy.targets = targets.clone();
    copy.targetCount = targetCount;
    copy.states = states;
    return copy;
  }

  /** The number that the next discovery gets. */
  int newState() {
    return states;
  }

  /** n_ij. */
  int transitions(int i, int j) {
    if (i == j) {
      return selfCount[i];
    }
    int count = 0;
    int[] list = successors[i];
    for (int k = 0; k < successorCount[i]; k++) {
      count += list[k] == j ? 1 : 0;
    }
    return count;
  }

  /** The sum of n_ij over j. */
  int departures(int i) {
    return successorCount[i] + selfCount[i];
  }

  /** The sum of n°_j over j. */
  int newTransitions() {
    return targetCount;
  }

  /** Counts a transition, which discovers a state if j is {@link #newState}. */
  void add(int i, int j, boolean isNewTransition) {
    if (j == states) {
      if (states == successors.length) {
        successors = Arrays.copyOf(successors, 2 * states);
        successorCount = Arrays.copyOf(successorCount, 2 * states);
        selfCount = Arrays.copyOf(selfCount, 2 * states);
      }
      successors[states++] = NONE;
    }
    if (i == j) {
      selfCount[i]++;
      return;
    }
    successors[i] = append(successors[i], successorCount[i]++, j);
    if (isNewTransition) {
      targets = append(targets, targetCount++, j);
    }
  }

  /** Draws the state after i by equation 4, and counts the transition. */
  int step(int i, DiriSim.Parameters theta, SplittableRandom random) {
    double self = selfCount[i] + (i == START ? 0 : theta.alpha());
    double u = random.nextDouble() * (successorCount[i] + self + theta.beta());
    int j;
    boolean isNew = false;
    if (u < successorCount[i]) {
      j = successors[i][(int) u];
    } else if (u < successorCount[i] + self) {
      j = i;
    } else {
      double v = random.nextDouble() * (targetCount + theta.gamma());
      j = v < targetCount ? targets[(int) v] : states;
      isNew = j == states || transitions(i, j) == 0;
    }
    add(i, j, isNew);
    return j;
  }

  private static int[] append(int[] list, int size, int value) {
    int[] grown = size < list.length ? list : Arrays.copyOf(list, size + size / 2 + 2);
    grown[size] = value;
    return grown;
  }
}
