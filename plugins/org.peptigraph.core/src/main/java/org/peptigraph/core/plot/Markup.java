package org.peptigraph.core.plot;

/** Keeps users' text as text in SVG and HTML. */
public final class Markup {
  private Markup() {}

  /** Safe between tags and in a quoted attribute. What XML cannot hold becomes U+FFFD. */
  public static String escape(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      switch (c) {
        case '&' -> safe.append("&amp;");
        case '<' -> safe.append("&lt;");
        case '>' -> safe.append("&gt;");
        case '"' -> safe.append("&quot;");
        case '\'' -> safe.append("&#39;");
        case '\t', '\n', '\r' -> safe.appendCodePoint(c);
        default -> {
          boolean isLegal = (c >= ' ' && c < 0xd800) || (c >= 0xe000 && c < 0xfffe) || c > 0xffff;
          safe.appendCodePoint(isLegal ? c : 0xfffd);
        }
      }
    }
    return safe.toString();
  }
}
