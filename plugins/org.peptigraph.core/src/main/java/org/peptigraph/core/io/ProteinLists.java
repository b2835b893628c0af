package org.peptigraph.core.io;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** The ways in which one cell lists several proteins. */
public final class ProteinLists {
  private static final Pattern FLANKS = Pattern.compile("\\(pre=.?,post=.?\\)");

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
    text = withoutFlanks(text);
    List<String> accessions = new ArrayList<>();
    // The last protein's name so far, if it has a description.
    StringBuilder whole = new StringBuilder();
    int start = 0;
    while (start < text.length()) {
      int end = start;
      while (end < text.length() && ";,\t".indexOf(text.charAt(end)) < 0) {
        end++;
      }
      String name = text.substring(start, end).strip();
      // Descriptions hold commas and semicolons too, and go on until the next accession.
      if (!whole.isEmpty()
          && text.charAt(start - 1) != '\t'
          && !isLike(firstWord(name), accessions.get(0))) {
        whole.append(text, start - 1, end);
      } else {
        flush(whole, described);
        whole.append(add(name, accessions) ? name : "");
      }
      start = end + 1;
    }
    flush(whole, described);
    return accessions;
  }

  /** Adds a name's accession, and says whether it has a description. */
  private static boolean add(String name, List<String> accessions) {
    String accession = accession(name);
    boolean isCut = accession.length() < name.length() - (name.startsWith(">") ? 1 : 0);
    if (isCut && isSpacedList(name)) {
      accessions.addAll(List.of(name.split(" +", -1)));
      return false;
    }
    if (!accession.isEmpty()) {
      accessions.add(accession);
    }
    return isCut && !accession.isEmpty();
  }

  private static void flush(StringBuilder name, Consumer<String> described) {
    if (!name.isEmpty()) {
      described.accept(name.toString());
      name.setLength(0);
    }
  }

  private static String withoutFlanks(String text) {
    return text.contains("(pre=") ? FLANKS.matcher(text).replaceAll("") : text;
  }

  private static boolean isSpacedList(String name) {
    for (String word : name.split(" +", -1)) {
      if (word.indexOf('|') <= 0 || word.startsWith(">")) {
        return false;
      }
    }
    return true;
  }

  /** Whether a word has bars as an accession has, or else digits, and its case and length. */
  private static boolean isLike(String word, String accession) {
    if (accession.indexOf('|') >= 0) {
      return word.indexOf('|') > 0 || UsualTags.in(word).isPresent();
    }
    return word.indexOf('=') < 0
        && word.length() >= Math.min("P02768".length(), accession.length())
        && word.chars().anyMatch(Character::isDigit)
        && word.chars().anyMatch(Character::isUpperCase)
            == accession.chars().anyMatch(Character::isUpperCase);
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
