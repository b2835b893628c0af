package org.peptigraph.core.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** Keeps a spreadsheet from running a text cell, by an apostrophe that reading takes off again. */
public final class Formulas {
  private Formulas() {}

  public static String neutralise(String text) {
    return needsApostrophe(text, 0) ? "'" + text : text;
  }

  static String restore(String text) {
    return text.startsWith("'") && needsApostrophe(text, 1) ? text.substring(1) : text;
  }

  /** Apostrophes already there are looked past, so that no two texts are written alike. */
  private static boolean needsApostrophe(String text, int from) {
    int at = from;
    while (at < text.length() && (text.charAt(at) == '\'' || text.charAt(at) <= ' ')) {
      at++;
    }
    if (at + 1 >= text.length() || "=+-@".indexOf(text.charAt(at)) < 0) {
      return false;
    }
    byte[] rest = text.substring(at).getBytes(ISO_8859_1);
    return Double.isNaN(Decimals.parse(rest, 0, rest.length));
  }
}
