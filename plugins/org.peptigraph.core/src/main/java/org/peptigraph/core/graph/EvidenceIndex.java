package org.peptigraph.core.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The peptides by name. With a million of them each look-up waits for memory, so this probes flat
 * arrays where a HashMap would follow one more pointer.
 */
final class EvidenceIndex {
  /** So many peptides stay in the processor's cache by themselves. */
  private static final int CACHED = 1 << 16;

  private int[] hashes = new int[1 << 10];
  private @Nullable Evidence[] slots = new Evidence[hashes.length];
  private int size;

  @SuppressWarnings("UnusedVariable") // keeps the compiler from dropping the loads of touch()
  private int touched;

  @Nullable Evidence get(String name) {
    int hash = name.hashCode();
    for (int at = first(hash); ; at = (at + 1) & (slots.length - 1)) {
      Evidence evidence = slots[at];
      if (evidence == null || (hashes[at] == hash && evidence.name.equals(name))) {
        return evidence;
      }
    }
  }

  /**
   * Draws the likely entries of some matches into the processor's cache. It can wait for many of
   * these loads at once, where a look-up waits for each in turn. Each loop follows one more
   * pointer.
   */
  void touch(List<Match> matches) {
    if (size <= CACHED) {
      return;
    }
    int[] places = new int[matches.size()];
    for (int i = 0; i < places.length; i++) {
      places[i] = first(matches.get(i).peptide().hashCode());
    }
    int sum = 0;
    for (int at : places) {
      sum += slots[at] == null ? 0 : hashes[at];
    }
    for (int at : places) {
      Evidence evidence = slots[at];
      sum += evidence == null ? 0 : evidence.matches + (int) evidence.noneRight;
    }
    for (int at : places) {
      Evidence evidence = slots[at];
      sum += evidence == null ? 0 : evidence.name.length();
    }
    touched = sum;
  }

  /** Adds a peptide whose name is new. */
  void add(Evidence evidence) {
    if (2 * ++size > slots.length) {
      int[] oldHashes = hashes;
      @Nullable Evidence[] old = slots;
      hashes = new int[2 * old.length];
      slots = new Evidence[hashes.length];
      for (int at = 0; at < old.length; at++) {
        if (old[at] != null) {
          place(old[at], oldHashes[at]);
        }
      }
    }
    place(evidence, evidence.name.hashCode());
  }

  /** By name. Sorting the names' starts as numbers leaves few names to be compared. */
  List<Evidence> sorted() {
    long[] keys = new long[size];
    for (int at = 0, count = 0; at < slots.length; at++) {
      if (slots[at] != null) {
        keys[count++] = start(slots[at].name) << Integer.SIZE | at;
      }
    }
    Arrays.parallelSort(keys);
    Evidence[] all = new Evidence[size];
    for (int from = 0, to = 0; from < size; from = to) {
      for (; to < size && keys[to] >> Integer.SIZE == keys[from] >> Integer.SIZE; to++) {
        all[to] = Objects.requireNonNull(slots[(int) keys[to]]);
      }
      Arrays.sort(all, from, to, (a, b) -> a.name.compareTo(b.name));
    }
    return Arrays.asList(all);
  }

  /** Six letters of five bits each. Any other character ends it, below or above all letters. */
  private static long start(String name) {
    long start = 0;
    int letter = 1;
    for (int i = 0; i < 6; i++) {
      if (letter > 0 && letter < 31) {
        letter = i < name.length() ? Math.max(0, Math.min(31, name.charAt(i) - '@')) : 0;
      }
      start = start << 5 | letter;
    }
    return start;
  }

  private void place(@Nullable Evidence evidence, int hash) {
    int at = first(hash);
    while (slots[at] != null) {
      at = (at + 1) & (slots.length - 1);
    }
    hashes[at] = hash;
    slots[at] = evidence;
  }

  private int first(int hash) {
    return (hash * 0x9e3779b9) >>> (Integer.numberOfLeadingZeros(slots.length) + 1);
  }
}
