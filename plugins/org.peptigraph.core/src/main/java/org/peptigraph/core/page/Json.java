package org.peptigraph.core.page;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.peptigraph.core.table.Column;
import org.peptigraph.core.table.Table;

/** Writes compact JSON that is safe inside a script element. */
final class Json {
  private static final int DIGITS = 4;
  private static final double[] SMALL_POWERS = {
    1, 1e-1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8, 1e-9
  };

  private Json() {}

  /** Writes the first rows, and returns how many the table has. */
  static long table(StringBuilder json, Table table, int mostRows) {
    List<Column> columns = table.columns();
    json.append("{\"columns\":[");
    for (Column column : columns) {
      text(comma(json).append('['), column.name());
      json.append(",\"").append(column.type().name()).append("\"]");
    }
    json.append("],\"rows\":[");
    long[] rows = {0};
    table.forEach(
        row -> {
          if (rows[0]++ < mostRows) {
            comma(json).append('[');
            for (int i = 0; i < columns.size(); i++) {
              cell(comma(json), row.cell(i));
            }
            json.append("]\n");
          }
        });
    json.append("]}");
    return rows[0];
  }

  /** Makes way for an array's next element. */
  static StringBuilder comma(StringBuilder json) {
    return json.charAt(json.length() - 1) == '[' ? json : json.append(',');
  }

  static void cell(StringBuilder json, @Nullable Object cell) {
    if (cell == null) {
      json.append("null");
    } else if (cell instanceof Double number) {
      number(json, number);
    } else if (cell instanceof Boolean flag) {
      json.append(flag ? '1' : '0');
    } else if (cell instanceof Integer whole) {
      json.append(whole.intValue());
    } else {
      text(json, cell.toString());
    }
  }

  /** To four digits, or to the nearest whole number where that is finer. */
  static void number(StringBuilder json, double value) {
    double size = Math.abs(value);
    if (Double.isNaN(value)) {
      json.append("null");
    } else if (Double.isInfinite(value)) {
      // JSON has no infinity, but a browser reads an overflow as one.
      json.append(value < 0 ? "-1e999" : "1e999");
    } else if (size < 1e-300 || (size >= 1000 && size < 1e15) || size == 1) {
      json.append(Math.round(value));
    } else {
      int exponent = (int) Math.floor(StrictMath.log10(size)) + 1 - DIGITS;
      double unit =
          exponent <= 0 && -exponent < SMALL_POWERS.length
              ? SMALL_POWERS[-exponent]
              : StrictMath.pow(10, exponent);
      long digits = Math.round(value / unit);
      for (; digits % 10 == 0; digits /= 10) {
        exponent++;
      }
      json.append(digits);
      if (exponent != 0) {
        json.append('e').append(exponent);
      }
    }
  }

  static void text(StringBuilder json, String text) {
    json.append('"');
    int written = 0;
    for (int i = 0, length = text.length(); i < length; i++) {
      char c = text.charAt(i);
      if (c < ' ' || c == '<' || c == '"' || c == '\\' || Character.isSurrogate(c)) {
        json.append(text, written, i).append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
        written = i + 1;
      }
    }
    json.append(written == 0 ? text : text.substring(written)).append('"');
  }
}
