package org.peptigraph.core.inference.solver;

/**
 * Maps the entries of a table onto those of a table over some of its variables. An entry's index is
 * split in two halves with a look-up each, so the map is about the square root of the table's size.
 */
final class Projection {
  private static final int BLOCK = 256;
  private static final int[] ORIGIN = {0};

  private final int[] high;
  private final int[] low;

  Projection(int[] whole, int[] part, int[] states) {
    int[] strides = new int[whole.length];
    int stride = 1;
    for (int p = part.length - 1; p >= 0; p--) {
      for (int w = 0; w < whole.length; w++) {
        strides[w] = whole[w] == part[p] ? stride : strides[w];
      }
      stride *= states[part[p]];
    }
    int split = whole.length;
    for (int block = 1; split > 0 && block < BLOCK; block *= states[whole[split]]) {
      split--;
    }
    high = split == 0 ? ORIGIN : offsets(whole, strides, states, 0, split);
    low = offsets(whole, strides, states, split, whole.length);
  }

  /** For each joint state of a stretch of the variables, the sum of state times stride. */
  static int[] offsets(int[] variables, int[] strides, int[] states, int from, int to) {
    int size = 1;
    for (int i = from; i < to; i++) {
      size *= states[variables[i]];
    }
    int[] offsets = new int[size];
    int filled = 1;
    for (int i = to - 1; i >= from; i--) {
      int next = filled * states[variables[i]];
      for (int entry = filled; entry < next; entry++) {
        offsets[entry] = offsets[entry - filled] + strides[i];
      }
      filled = next;
    }
    return offsets;
  }

  /** Adds to each entry of the whole table its entry of the part. */
  void spread(double[] part, double[] whole) {
    int at = 0;
    for (int base : high) {
      for (int i = 0; i < low.length; i++) {
        whole[at + i] += part[base + low[i]];
      }
      at += low.length;
    }
  }

  /** The sums over the variables that the part lacks. */
  double[] sum(double[] whole) {
    double[] part = new double[high[high.length - 1] + low[low.length - 1] + 1];
    int at = 0;
    for (int base : high) {
      for (int i = 0; i < low.length; i++) {
        part[base + low[i]] += whole[at + i];
      }
      at += low.length;
    }
    return part;
  }
}
