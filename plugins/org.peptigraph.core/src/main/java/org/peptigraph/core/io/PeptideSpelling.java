package org.peptigraph.core.io;

import java.util.regex.Pattern;

/** Undoes what search engines add to a peptide's sequence. */
public final class PeptideSpelling {
  /** What marks a modification, a terminus or a charge without brackets. */
  private static final String MARKS = "+-*#@^~$%&!?=._/'";

  /** As in PEPTIDEK#TMT6plex:8. */
  private static final Pattern HASHED_NAME = Pattern.compile("#[^#:]*+:[^#]*+");

  /** As in Ac-PEPTIDE-NH2. */
  private static final Pattern END_GROUP =
      Pattern.compile(
          "^(?:NH2|H2N|[Aa]c(?:e|etyl)?|[Pp]yro|H(?=-.*-(?:OH|NH2)$))-|-(?:COOH|CONH2|NH2|OH|[Aa]mide)$");

  private PeptideSpelling() {}

  /** Drops the neighbouring residues of K.PEPTIDE.R and the underscores of _PEPTIDE_. */
  public static String withoutFlanks(String peptide) {
    String text = peptide.strip();
    // PeptideShaker spells out the termini, as in NH2-PEPTIDE-COOH and ace-PEPTIDE-COOH.
    if (text.endsWith("-COOH") && text.indexOf('-') < text.lastIndexOf('-')) {
      return text.substring(text.indexOf('-') + 1, text.lastIndexOf('-'));
    }
    int start = leftFlank(text);
    int end = text.length();
    if (end - start > 2 && text.charAt(end - 2) == '.' && isFlank(text.charAt(end - 1))) {
      end -= 2;
    } else if (text.startsWith("[") && start > 2 && text.lastIndexOf(".[") >= start) {
      end = text.lastIndexOf(".[");
    } else if (end > start && (text.endsWith("_") || text.endsWith("."))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static int leftFlank(String text) {
    if (text.length() > 2 && text.charAt(1) == '.' && isFlank(text.charAt(0))) {
      return 2;
    }
    // Proteome Discoverer writes [K].PEPTIDE.[R], with every residue that occurs there.
    int close = text.startsWith("[") ? text.indexOf(']') : -1;
    if (close > 0 && text.startsWith("].", close)) {
      return close + 2;
    }
    return text.startsWith("_") ? 1 : 0;
  }

  private static boolean isFlank(char c) {
    return Character.isLetter(c) || "-_*[]?".indexOf(c) >= 0;
  }

  /**
   * The residues alone, in upper case: no flanks, modifications, terminal marks or charge. Empty if
   * there are none.
   */
  public static String bare(String peptide) {
    if (isBare(peptide)) {
      return peptide;
    }
    String text = withoutFlanks(peptide);
    if (isBare(text)) {
      return text;
    }
    // Proteome Discoverer, known by its flanks, writes modified residues in lower case.
    boolean hasTermini = !(peptide.startsWith("[") && peptide.contains("]."));
    text = withoutNames(outsideBrackets(text));
    text = hasTermini ? withoutTermini(text) : text;
    StringBuilder residues = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (isResidue(c) || (c >= 'a' && c <= 'z')) {
        residues.append(Character.toUpperCase(c));
      }
    }
    return residues.toString();
  }

  /** Whether text can be a peptide, as an accession, a list or a sentence cannot. */
  public static boolean isPeptide(String peptide) {
    if (isBare(peptide)) {
      return !peptide.isEmpty();
    }
    String text = withoutNames(outsideBrackets(withoutFlanks(peptide)));
    int letters = 0;
    int bareDigits = 0;
    boolean inMass = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        bareDigits += inMass ? 0 : 1;
      } else if (c < 128 && Character.isLetter(c)) {
        letters++;
        inMass = false;
      } else if (MARKS.indexOf(c) >= 0 || (c == ',' && inMass)) {
        inMass = true;
      } else {
        return false;
      }
    }
    // A digit or two can be a charge, or number a modification.
    return letters > 0 && bareDigits <= Math.max(2, letters / 4);
  }

  /** The text with a star for each bracket and what is in it. Brackets may nest. */
  private static String outsideBrackets(String text) {
    StringBuilder outside = new StringBuilder(text.length());
    int depth = 0;
    boolean inAngles = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '[' || c == '(' || c == '{' || (c == '<' && depth == 0)) {
        inAngles |= c == '<';
        if (depth++ == 0) {
          outside.append('*');
        }
      } else if (depth > 0 && (c == ']' || c == ')' || c == '}' || (c == '>' && inAngles))) {
        inAngles &= c != '>';
        depth--;
      } else if (depth == 0) {
        outside.append(c);
      }
    }
    // An open bracket would hide the residues after it.
    return (depth == 0 ? outside : outside.append('[')).toString();
  }

  /** Drops modifications that are spelled out without brackets. */
  private static String withoutNames(String text) {
    String rest = text.indexOf('#') < 0 ? text : HASHED_NAME.matcher(text).replaceAll("");
    return rest.indexOf('-') < 0 ? rest : END_GROUP.matcher(rest).replaceAll("");
  }

  /**
   * A small letter is a modified residue, unless it marks a terminus: with a modification, as in
   * n[43]PEPTIDE, or as one of the pair in nPEPTIDEc.
   */
  private static String withoutTermini(String text) {
    int last = text.length() - 1;
    while (last > 0 && !Character.isLetter(text.charAt(last))) {
      last--;
    }
    boolean hasN = last > 0 && text.charAt(0) == 'n';
    boolean hasC = last > 0 && text.charAt(last) == 'c';
    boolean isPair =
        hasN && hasC && text.substring(1, last).chars().noneMatch(Character::isLowerCase);
    boolean dropsN = isPair || (hasN && !Character.isLetter(text.charAt(1)));
    boolean dropsC = isPair || (hasC && last + 1 < text.length());
    return text.substring(dropsN ? 1 : 0, dropsC ? last : text.length());
  }

  private static boolean isBare(String text) {
    for (int i = text.length() - 1; i >= 0; i--) {
      if (!isResidue(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isResidue(char c) {
    return c >= 'A' && c <= 'Z';
  }
}
