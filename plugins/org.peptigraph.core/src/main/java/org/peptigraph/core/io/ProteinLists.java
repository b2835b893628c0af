package org.peptigraph.core.io;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The ways in which one cell lists several proteins. */
public final class ProteinLists {
  private static final String FLANKS = "(pre=";

  private ProteinLists() {}

  /**
   * The accessions in a cell, in order. They are separated by semicolons, tabs or commas, or form a
   * Python list. A FASTA description after an accession is dropped, and so are the flanks that
   * MS-GF+ appends.
   */
  public static List<String> split(String cell) {
    return split(cell, described -> {});
  }

  /** As {@link #split(String)}, and tells of each name that lost a description. */
  public static List<String> split(String cell, Consumer<String> described) {
    String text = cell.strip();
    if ((text.startsWith("['") || text.startsWith("[\"")) && text.endsWith("]")) {
      text = String.join("\t", quoted(text));
    }
    List<String> accessions = new ArrayList<>();
    boolean inDescription = false;
    int start = 0;
    while (start < text.length()) {
      int end = start;
      while (end < text.length() && text.charAt(end) != ';' && text.charAt(end) != '\t') {
        end++;
      }
      String part = text.substring(start, end).strip();
      // Descriptions hold semicolons too, and what follows one of those is more description.
      boolean continues =
          inDescription
              && text.charAt(start - 1) == ';'
              && !isLike(firstWord(part), accessions.get(0));
      if (!continues) {
        inDescription = addCommaList(part, accessions);
        if (inDescription) {
          described.accept(part);
        }
      }
      start = end + 1;
    }
    return accessions;
  }

  /** Adds accessions up to the first description, and says whether there is one. */
  private static boolean addCommaList(String part, List<String> accessions) {
    int flanks = part.indexOf(FLANKS);
    String text = flanks < 0 ? part : part.substring(0, flanks);
    for (String item : text.split(",", -1)) {
      String name = item.strip();
      String accession = accession(name);
      if (accession.length() == name.length() || !isSpacedList(name)) {
        if (!accession.isEmpty()) {
          accessions.add(accession);
        }
        if (accession.length() < name.length() - (name.startsWith(">") ? 1 : 0)) {
          return true;
        }
      } else {
        accessions.addAll(List.of(name.split(" +", -1)));
      }
    }
    return false;
  }

  private static boolean isSpacedList(String name) {
    for (String word : name.split(" +", -1)) {
      if (word.indexOf('|') <= 0 || word.startsWith(">")) {
        return false;
      }
    }
    return true;
  }

  /** Whether a word has bars as an accession has, or else has a digit and a capital. */
  private static boolean isLike(String word, String accession) {
    if (accession.indexOf('|') >= 0) {
      return word.indexOf('|') > 0 || UsualTags.in(word).isPresent();
    }
    return word.indexOf('=') < 0
        && word.chars().anyMatch(Character::isDigit)
        && word.chars().anyMatch(Character::isUpperCase);
  }

  private static List<String> quoted(String list) {
    List<String> items = new ArrayList<>();
    int at = 1;
    while (at < list.length()) {
      char quote = list.charAt(at);
      int end = quote == '\'' || quote == '"' ? list.indexOf(quote, at + 1) : -1;
      if (end > 0) {
        items.add(list.substring(at + 1, end));
      }
      at = Math.max(at, end) + 1;
    }
    return items;
  }

  /**
   * One protein's name without the FASTA description that may follow it. A name that opens with a
   * plain word, such as "Keratin 1", has no accession to cut it down to, and stays whole.
   */
  public static String accession(String name) {
    String text = (name.startsWith(">") ? name.substring(1) : name).strip();
    String word = firstWord(text);
    for (int i = 0; i < word.length() && word.length() < text.length(); i++) {
      if (!Character.isLetter(word.charAt(i))) {
        return word;
      }
    }
    return text;
  }

  /** The text up to its first space. */
  public static String firstWord(String name) {
    String text = name.strip();
    int end = 0;
    while (end < text.length() && text.charAt(end) > ' ') {
      end++;
    }
    return text.substring(0, end);
  }
}
