package org.peptigraph.core.io.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * A cache from text to a number. A look-up touches two places in memory, where a HashMap's touches
 * five; on a large table those cache misses took more time than all of the parsing.
 */
final class TextIndex {
  static final int ABSENT = -1;

  private static final int MOST_BYTES = 1 << 29;
  private static final int HEADER = 2 * Integer.BYTES;

  /** Linear probing. A slot is 0, or a hash above one more than the offset of its entry. */
  private long[] slots = new long[1 << 8];

  /** Each entry is its value, its text's length and its text. */
  private ByteBuffer entries = ByteBuffer.allocate(1 << 12);

  private int size;

  int get(String text) {
    byte[] key = text.getBytes(UTF_8);
    int hash = hash(key);
    for (int at = first(hash); slots[at] != 0; at = (at + 1) & (slots.length - 1)) {
      if ((int) (slots[at] >> Integer.SIZE) == hash) {
        int entry = (int) slots[at] - 1;
        int end = entry + HEADER + entries.getInt(entry + Integer.BYTES);
        if (Arrays.equals(entries.array(), entry + HEADER, end, key, 0, key.length)) {
          return entries.getInt(entry);
        }
      }
    }
    return ABSENT;
  }

  /** Adds a text that is absent, unless the cache is full. */
  void put(String text, int value) {
    byte[] key = text.getBytes(UTF_8);
    int end = entries.position() + HEADER + key.length;
    if (end > MOST_BYTES) {
      return;
    }
    if (end > entries.capacity()) {
      entries = ByteBuffer.allocate(2 * end).put(entries.flip());
    }
    if (2 * ++size > slots.length) {
      long[] old = slots;
      slots = new long[2 * old.length];
      Arrays.stream(old).filter(slot -> slot != 0).forEach(this::place);
    }
    place(((long) hash(key) << Integer.SIZE) | (entries.position() + 1));
    entries.putInt(value).putInt(key.length).put(key);
  }

  private void place(long slot) {
    int at = first((int) (slot >> Integer.SIZE));
    while (slots[at] != 0) {
      at = (at + 1) & (slots.length - 1);
    }
    slots[at] = slot;
  }

  /** Accessions differ in few digits, so Fibonacci hashing spreads their codes. */
  private static int hash(byte[] key) {
    return Arrays.hashCode(key) * 0x9e3779b9;
  }

  private int first(int hash) {
    return hash >>> (Integer.numberOfLeadingZeros(slots.length) + 1);
  }
}
