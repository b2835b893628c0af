package org.peptigraph.core.io;

import java.util.ArrayList;
import java.util.List;

/** The ways in which one cell lists several proteins. */
public final class ProteinLists {
  private ProteinLists() {}

  /**
   * The accessions in a cell, in order. They are separated by semicolons, tabs or commas, or form a
   * Python list. A FASTA description after an accession is dropped, and so are the flanks that
   * MS-GF+ appends.
   */
  public static List<String> split(String cell) {
    String text = cell.strip();
    if ((text.startsWith("['") || text.startsWith("[\"")) && text.endsWith("]")) {
      return quoted(text);
    }
    List<String> accessions = new ArrayList<>();
    int start = 0;
    boolean inDescription = false;
    while (start < text.length()) {
      int end = start;
      while (end < text.length() && !endsAccession(text, end)) {
        end++;
      }
      int next = text.startsWith("(pre=", end) ? Math.max(end, text.indexOf(')', end)) + 1 : end;
      while (next < text.length() && text.charAt(next) == ' ') {
        next++;
      }
      String word = text.substring(start, end);
      boolean isDescribed = next < text.length() && ";,\t".indexOf(text.charAt(next)) < 0;
      // A description can hold semicolons too, so after one only an accession's shape counts.
      if (!word.isEmpty() && (!inDescription || isShapedLike(word, accessions))) {
        accessions.add(word);
        inDescription = false;
      }
      inDescription |= isDescribed && !word.isEmpty();
      while (inDescription && next < text.length() && ";\t".indexOf(text.charAt(next)) < 0) {
        next++;
      }
      start = next + 1;
      while (start < text.length() && text.charAt(start) == ' ') {
        start++;
      }
      inDescription &= start - 1 < text.length() && text.charAt(next) == ';' && start > next + 1;
    }
    return accessions;
  }

  private static boolean endsAccession(String text, int at) {
    char c = text.charAt(at);
    return c <= ' ' || c == ';' || c == ',' || (c == '(' && text.startsWith("(pre=", at));
  }

  /** Whether a word has bars as the first accession has, or else a digit and a capital. */
  private static boolean isShapedLike(String word, List<String> accessions) {
    if (accessions.get(0).indexOf('|') >= 0) {
      return word.indexOf('|') >= 0;
    }
    return word.chars().anyMatch(Character::isDigit)
        && word.chars().anyMatch(Character::isUpperCase)
        && word.indexOf('=') < 0;
  }

  private static List<String> quoted(String list) {
    List<String> accessions = new ArrayList<>();
    for (int at = 1; at < list.length(); at++) {
      char quote = list.charAt(at);
      int end = quote == '\'' || quote == '"' ? list.indexOf(quote, at + 1) : -1;
      if (end > 0) {
        accessions.addAll(split(list.substring(at + 1, end)));
        at = end;
      }
    }
    return accessions;
  }

  /** A protein's name without the FASTA description that may follow it. */
  public static String firstWord(String name) {
    String text = name.strip();
    int end = 0;
    while (end < text.length() && text.charAt(end) > ' ') {
      end++;
    }
    return text.substring(0, end);
  }
}
