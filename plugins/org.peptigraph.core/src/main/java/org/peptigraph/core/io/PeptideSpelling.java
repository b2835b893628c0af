package org.peptigraph.core.io;

/** Undoes what search engines add to a peptide's sequence. */
public final class PeptideSpelling {
  private PeptideSpelling() {}

  /** Drops the neighbouring residues of K.PEPTIDE.R and the underscores of _PEPTIDE_. */
  public static String withoutFlanks(String peptide) {
    String text = peptide.strip();
    int start = leftFlank(text);
    int end = text.length();
    if (end - start > 2 && text.charAt(end - 2) == '.' && isFlank(text.charAt(end - 1))) {
      end -= 2;
    } else if (start > 0 && text.endsWith("]") && text.lastIndexOf(".[") >= start) {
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
    return isResidue(c) || "-_*[]?".indexOf(c) >= 0;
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
    StringBuilder residues = new StringBuilder(text.length());
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '[' || c == '(' || c == '{' || c == '<') {
        depth += c == '<' && depth > 0 ? 0 : 1;
      } else if (c == ']' || c == ')' || c == '}' || (c == '>' && text.lastIndexOf('<', i) >= 0)) {
        depth = Math.max(0, depth - 1);
      } else if (depth == 0 && (isResidue(c) || isModifiedResidue(text, i))) {
        residues.append(Character.toUpperCase(c));
      }
    }
    return residues.toString();
  }

  /** A small letter is a modified residue, unless it marks a terminus as in n[43]PEPTIDEc[17]. */
  private static boolean isModifiedResidue(String text, int at) {
    char c = text.charAt(at);
    if (c < 'a' || c > 'z') {
      return false;
    }
    boolean isMarked = at + 1 < text.length() && !Character.isLetter(text.charAt(at + 1));
    if (c == 'c' && isMarked) {
      int close = text.indexOf(']', at);
      return at == 0 || close != text.length() - 1 || text.charAt(at + 1) != '[';
    }
    return !(c == 'n' && at == 0 && isMarked);
  }

  private static boolean isBare(String text) {
    for (int i = 0; i < text.length(); i++) {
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
