package org.peptigraph.core.graph;

import java.util.Arrays;
import java.util.BitSet;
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

  /** Four bits for each slot. It fits the processor's cache, and spares most looks at the slots. */
  private final BitSet filter = new BitSet();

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
      int anchor = anchor(peptides[i]);
      int slot = slot(anchor);
      if (slots[slot] == 0) {
        slots[slot] = (long) anchor << 32 | i;
      }
      ends[(int) slots[slot]] = i + 1;
      filter.set(hash(anchor) >>> (shift - 2));
    }
  }

  /** Reports the index of the peptide at each of its occurrences. */
  void findIn(String protein, IntConsumer found) {
    for (int length : anchorLengths) {
      int mask = (1 << (BITS * length)) - 1;
      int anchor = 0;
      for (int end = 1; end <= protein.length(); end++) {
        anchor = extend(anchor, protein.charAt(end - 1)) & mask;
        if (end >= length && filter.get(hash(anchor) >>> (shift - 2))) {
          long slot = slots[slot(anchor)];
          if (slot != 0) {
            compare(protein, end - length, (int) slot, found);
          }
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
    int slot = hash(anchor) >>> shift;
    while (slots[slot] != 0 && slots[slot] >>> 32 != anchor) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private static int anchorLength(String peptide) {
    return Math.min(ANCHOR, peptide.length());
  }

  private static int hash(int anchor) {
    return anchor * 0x9E3779B9;
  }

  private static int anchor(String peptide) {
    int anchor = 0;
    for (int i = 0; i < anchorLength(peptide); i++) {
      anchor = extend(anchor, peptide.charAt(i));
    }
    return anchor;
  }

  /** No residue is coded as 0, so anchors of different lengths differ. */
  private static int extend(int anchor, char residue) {
    return anchor << BITS | (residue >= 'A' && residue <= 'Z' ? residue - 'A' + 1 : 31);
  }
}
