package org.peptigraph.core.graph;

import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Finds many peptides in one pass over a protein. A hash table leads from the first six residues to
 * a stretch of the sorted peptides, and bisection narrows a long stretch residue by residue.
 */
final class PeptideIndex {
  private static final int ANCHOR = 6;
  private static final int BITS = 5;

  /** A stretch this short is quicker to compare than to bisect. */
  private static final int FEW = 4;

  private final String[] peptides;
  private final int[] anchorLengths;

  /** Each slot has an anchor in its upper half and its first peptide in the lower; 0 is free. */
  private final long[] slots;

  /** By the first peptide of a stretch: the one after its last. */
  private final int[] ends;

  private final int shift;

  /** The peptides must be sorted, distinct and not empty. */
  PeptideIndex(String[] peptides) {
    this.peptides = peptides;
    anchorLengths =
        Arrays.stream(peptides).mapToInt(PeptideIndex::anchorLength).distinct().sorted().toArray();
    slots = new long[Integer.highestOneBit(peptides.length + 1) * 4];
    shift = Integer.numberOfLeadingZeros(slots.length) + 1;
    ends = new int[peptides.length];
    for (int i = 0; i < peptides.length; i++) {
      int anchor = anchor(peptides[i], 0, anchorLength(peptides[i]));
      int slot = slot(anchor);
      if (slots[slot] == 0) {
        slots[slot] = (long) anchor << 32 | i;
      }
      ends[(int) slots[slot]] = i + 1;
    }
  }

  /** Reports the index of the peptide at each of its occurrences. */
  void findIn(String protein, IntConsumer found) {
    for (int length : anchorLengths) {
      for (int at = 0; at + length <= protein.length(); at++) {
        long slot = slots[slot(anchor(protein, at, length))];
        if (slot != 0) {
          compare(protein, at, (int) slot, found);
        }
      }
    }
  }

  private void compare(String protein, int at, int first, IntConsumer found) {
    int from = first;
    int to = ends[first];
    for (int depth = ANCHOR; to - from > FEW && at + depth < protein.length(); depth++) {
      if (peptides[from].length() == depth) {
        found.accept(from++);
      }
      char residue = protein.charAt(at + depth);
      from = firstFrom(residue, depth, from, to);
      to = firstFrom(residue + 1, depth, from, to);
    }
    for (int i = from; i < to; i++) {
      if (protein.startsWith(peptides[i], at)) {
        found.accept(i);
      }
    }
  }

  /** The first peptide of a stretch whose residue at this depth is the given one or a later. */
  private int firstFrom(int residue, int depth, int from, int to) {
    int low = from;
    int high = to;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (peptides[middle].charAt(depth) < residue) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The slot that has this anchor, or else the free one where it belongs. */
  private int slot(int anchor) {
    int slot = (anchor * 0x9E3779B9) >>> shift;
    while (slots[slot] != 0 && slots[slot] >>> 32 != anchor) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private static int anchorLength(String peptide) {
    return Math.min(ANCHOR, peptide.length());
  }

  /** No residue is coded as 0, so anchors of different lengths differ. */
  private static int anchor(String sequence, int from, int length) {
    int anchor = 0;
    for (int i = from; i < from + length; i++) {
      char residue = sequence.charAt(i);
      anchor = anchor << BITS | (residue >= 'A' && residue <= 'Z' ? residue - 'A' + 1 : 31);
    }
    return anchor;
  }
}
