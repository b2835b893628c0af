package org.peptigraph.core.io.text;

import java.util.Arrays;

/**
 * A stretch of an XML file's tags, in flat arrays that are used again. A start tag's fields are its
 * attributes. An end tag has one field, with the text of an element that has no children.
 */
final class XmlTags {
  /** The key of an element's text. */
  static final String TEXT = "";

  /** Opens the key of an attribute that has a namespace. */
  static final String PREFIX = ":";

  private static final int MOST_TAGS = 1 << 13;
  private static final int MOST_CHARS = 1 << 18;
  private static final int FIRST_SIZE = 1 << 8;

  private String[] names = new String[FIRST_SIZE];
  private boolean[] areStarts = new boolean[FIRST_SIZE];
  private int[] lines = new int[FIRST_SIZE];
  private int[] firstFields = new int[FIRST_SIZE];
  private String[] keys = new String[FIRST_SIZE];
  private int[] firstChars = new int[FIRST_SIZE];
  private char[] chars = new char[FIRST_SIZE];
  private int size;
  private int fieldCount;
  private int charCount;

  void clear() {
    size = 0;
    fieldCount = 0;
    charCount = 0;
  }

  boolean isFull() {
    return size >= MOST_TAGS || charCount >= MOST_CHARS;
  }

  /** Adds to the value of the next field. */
  void append(char[] source, int from, int length) {
    if (charCount + length > chars.length) {
      chars = Arrays.copyOf(chars, Math.max(charCount + length, 2 * chars.length));
    }
    System.arraycopy(source, from, chars, charCount, length);
    charCount += length;
  }

  /** Takes back what was appended since the last field. */
  void dropValue() {
    charCount = firstChars[fieldCount];
  }

  /** Makes what was appended a field of the next tag. */
  void addField(String key) {
    if (fieldCount + 1 == keys.length) {
      keys = Arrays.copyOf(keys, 2 * keys.length);
      firstChars = Arrays.copyOf(firstChars, keys.length);
    }
    keys[fieldCount++] = key;
    firstChars[fieldCount] = charCount;
  }

  void addTag(String name, boolean isStart, int line) {
    if (size + 1 == names.length) {
      names = Arrays.copyOf(names, 2 * names.length);
      areStarts = Arrays.copyOf(areStarts, names.length);
      lines = Arrays.copyOf(lines, names.length);
      firstFields = Arrays.copyOf(firstFields, names.length);
    }
    names[size] = name;
    areStarts[size] = isStart;
    lines[size++] = line;
    firstFields[size] = fieldCount;
  }

  int size() {
    return size;
  }

  String name(int tag) {
    return names[tag];
  }

  boolean isStart(int tag) {
    return areStarts[tag];
  }

  int line(int tag) {
    return lines[tag];
  }

  /** Empty if the tag has no such field. */
  String value(int tag, String key) {
    int field = find(tag, key);
    return field < 0 ? "" : new String(chars, firstChars[field], length(field));
  }

  /** Whether {@link #value} would give this text. */
  boolean has(int tag, String key, String text) {
    int field = find(tag, key);
    int length = text.length();
    if (field < 0 || length(field) != length) {
      return field < 0 && length == 0;
    }
    for (int i = 0, first = firstChars[field]; i < length; i++) {
      if (chars[first + i] != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private int length(int field) {
    return firstChars[field + 1] - firstChars[field];
  }

  private int find(int tag, String key) {
    for (int field = firstFields[tag]; field < firstFields[tag + 1]; field++) {
      if (keys[field].equals(key)) {
        return field;
      }
    }
    return -1;
  }
}
