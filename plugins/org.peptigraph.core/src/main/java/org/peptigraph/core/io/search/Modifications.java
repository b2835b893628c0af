package org.peptigraph.core.io.search;

import java.util.Map;
import java.util.TreeMap;

/** Writes modifications that a format lists apart into the sequence, in the manner of ProForma. */
final class Modifications {
  /** The position of a modification whose site is not known. */
  static final int ANYWHERE = -1;

  private final Map<Integer, String> byPosition = new TreeMap<>();

  /** Residues count from 1. The N-terminus is 0, and the C-terminus anything past the last. */
  void add(int position, String label) {
    byPosition.merge(position, "[" + label + "]", String::concat);
  }

  String apply(String sequence) {
    if (byPosition.isEmpty()) {
      return sequence;
    }
    StringBuilder text = new StringBuilder();
    int written = 0;
    for (Map.Entry<Integer, String> entry : byPosition.entrySet()) {
      int position = entry.getKey();
      int upTo = Math.max(0, Math.min(position, sequence.length()));
      text.append(sequence, written, upTo).append(position > sequence.length() ? "-" : "");
      text.append(entry.getValue()).append(position < 0 ? "?" : position == 0 ? "-" : "");
      written = upTo;
    }
    return text.append(sequence, written, sequence.length()).toString();
  }
}
