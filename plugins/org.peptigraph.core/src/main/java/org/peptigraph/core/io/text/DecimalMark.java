package org.peptigraph.core.io.text;

import java.util.List;
import java.util.regex.Pattern;
import org.peptigraph.core.table.Cells;

/** Whether numbers are written as 1,234.5 or as 1.234,5. Only 1,234 and 1.234 depend on it. */
enum DecimalMark {
  POINT,
  COMMA,
  UNKNOWN;

  /** Compiled on first use: most files have only plain numbers. */
  private static final class Shapes {
    static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3} ?%?");
    static final Pattern WITH_POINT = shape("[, ']", "\\.");
    static final Pattern WITH_COMMA = shape("[. ']", ",");

    private static Pattern shape(String grouping, String mark) {
      String whole = "[-+]?(\\d*|[1-9]\\d{0,2}(" + grouping + "\\d{3}){1,6})";
      return Pattern.compile(whole + "(" + mark + "\\d*)?([eE][-+]?\\d+)? ?%?");
    }
  }

  /** The mark that the cells show beyond doubt. */
  static DecimalMark of(List<String> cells) {
    if (cells.stream().noneMatch(cell -> cell.indexOf(',') >= 0 && isNumber(cell))) {
      return cells.stream().anyMatch(cell -> shown(cell) == POINT) ? POINT : UNKNOWN;
    }
    boolean point = cells.stream().anyMatch(cell -> shown(cell) == POINT);
    boolean comma = cells.stream().anyMatch(cell -> shown(cell) == COMMA);
    return point == comma ? UNKNOWN : point ? POINT : COMMA;
  }

  private static DecimalMark shown(String cell) {
    String text = plain(cell);
    boolean point = Shapes.WITH_POINT.matcher(text).matches();
    boolean comma = Shapes.WITH_COMMA.matcher(text).matches();
    return point == comma ? UNKNOWN : point ? POINT : COMMA;
  }

  static boolean isAmbiguous(String text) {
    return text.indexOf(',') >= 0 && Shapes.EITHER.matcher(text).matches();
  }

  /** Whether a cell holds a number in either notation. */
  static boolean isNumber(String text) {
    if (text.isEmpty() || Character.isLetter(text.charAt(0))) {
      return false;
    }
    try {
      return !Double.isNaN(POINT.parse(text));
    } catch (NumberFormatException e) {
      return false;
    }
  }

  /** As {@link Cells#number}, with either mark and with grouped thousands. */
  double parse(String cell) {
    String text = plain(cell);
    if (this != COMMA && text.indexOf(',') < 0 && text.indexOf(' ') < 0 && text.indexOf('\'') < 0) {
      return Cells.number(text);
    }
    boolean point = Shapes.WITH_POINT.matcher(text).matches();
    boolean comma = Shapes.WITH_COMMA.matcher(text).matches();
    if (!point && !comma) {
      return Cells.number(text);
    }
    String digits = text.replace(" ", "").replace("'", "");
    return Cells.number(
        comma && (!point || this == COMMA)
            ? digits.replace(".", "").replace(',', '.')
            : digits.replace(",", ""));
  }

  /** Replaces a typesetter's minus sign, spaces and apostrophe. */
  private static String plain(String text) {
    return text.replace('\u2212', '-')
        .replace('\u00a0', ' ')
        .replace('\u202f', ' ')
        .replace('\u2019', '\'');
  }
}
