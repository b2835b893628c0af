package org.peptigraph.core.graph;

import java.util.Arrays;

/** Many ascending lists of indices, in two flat arrays. */
final class Adjacency {
  private final int[] starts;
  private final int[] targets;

  private Adjacency(int[] starts, int[] targets) {
    this.starts = starts;
    this.targets = targets;
  }

  static Adjacency of(int[][] lists) {
    int[] starts = new int[lists.length + 1];
    for (int i = 0; i < lists.length; i++) {
      starts[i + 1] = starts[i] + lists[i].length;
    }
    int[] targets = new int[starts[lists.length]];
    for (int i = 0; i < lists.length; i++) {
      System.arraycopy(lists[i], 0, targets, starts[i], lists[i].length);
    }
    return new Adjacency(starts, targets);
  }

  /** For each label, the positions that have it. */
  static Adjacency byLabel(int[] labels, int labelCount) {
    int[] starts = new int[labels.length + 1];
    Arrays.setAll(starts, i -> i);
    return new Adjacency(starts, labels).inverse(labelCount);
  }

  /** For each target, the lists that hold it. */
  Adjacency inverse(int targetCount) {
    int[] inverseStarts = new int[targetCount + 1];
    for (int target : targets) {
      inverseStarts[target + 1]++;
    }
    for (int i = 0; i < targetCount; i++) {
      inverseStarts[i + 1] += inverseStarts[i];
    }
    int[] next = inverseStarts.clone();
    int[] sources = new int[targets.length];
    for (int list = 0; list < count(); list++) {
      for (int i = starts[list]; i < starts[list + 1]; i++) {
        sources[next[targets[i]]++] = list;
      }
    }
    return new Adjacency(inverseStarts, sources);
  }

  int count() {
    return starts.length - 1;
  }

  int total() {
    return targets.length;
  }

  int size(int list) {
    return starts[list + 1] - starts[list];
  }

  int first(int list) {
    return targets[starts[list]];
  }

  int[] get(int list) {
    return Arrays.copyOfRange(targets, starts[list], starts[list + 1]);
  }
}
