package org.peptigraph.core.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.peptigraph.core.table.Column;
import org.peptigraph.core.table.ColumnRole;
import org.peptigraph.core.table.Table;

/** Writes a table as compact JSON that is safe inside a script element, for table.js to draw. */
final class TableJson {
  private static final int DIGITS = 4;

  private TableJson() {}

  /** After its cells each row has a 1 if it was found, which a rounded q-value could not tell. */
  static void append(StringBuilder json, Table table) {
    List<Column> columns = table.columns();
    int qValue = ColumnRole.indexOf(columns, "q_value");
    int decoy = ColumnRole.indexOf(columns, "decoy");
    json.append("{\"columns\":[");
    for (int i = 0; i < columns.size(); i++) {
      text(json.append(i == 0 ? "[" : ",["), columns.get(i).name());
      json.append(",\"").append(columns.get(i).type().name()).append("\"]");
    }
    json.append("],\"rows\":[");
    int start = json.length();
    table.forEach(
        row -> {
          json.append(json.length() == start ? "\n[" : ",\n[");
          for (int i = 0; i < columns.size(); i++) {
            cell(json, row.cell(i));
            json.append(',');
          }
          json.append(row.number(qValue) <= Findings.FDR && !row.flag(decoy) ? "1]" : "0]");
        });
    json.append("]}");
  }

  private static void cell(StringBuilder json, @Nullable Object cell) {
    if (cell instanceof Double number) {
      number(json, number);
    } else if (cell instanceof Boolean flag) {
      json.append(flag ? '1' : '0');
    } else if (cell instanceof String text) {
      text(json, text);
    } else {
      json.append(cell);
    }
  }

  private static void number(StringBuilder json, double value) {
    double size = Math.abs(value);
    if (Double.isNaN(value)) {
      json.append("null");
    } else if (Double.isInfinite(value)) {
      // JSON has no infinity, but a browser reads an overflow as one.
      json.append(value < 0 ? "-1e999" : "1e999");
    } else if (size < 1e-300) {
      json.append('0');
    } else {
      int exponent = (int) Math.floor(StrictMath.log10(size)) + 1 - DIGITS;
      long digits = Math.round(value / StrictMath.pow(10, exponent));
      for (; digits % 10 == 0; digits /= 10) {
        exponent++;
      }
      json.append(digits).append(exponent == 0 ? "" : "e" + exponent);
    }
  }

  private static void text(StringBuilder json, String text) {
    json.append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c == '<' || c == '"' || c == '\\' || Character.isSurrogate(c)) {
        json.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        json.append(c);
      }
    }
    json.append('"');
  }
}
