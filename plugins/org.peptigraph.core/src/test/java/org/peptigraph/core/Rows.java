package org.peptigraph.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.peptigraph.core.table.Column;
import org.peptigraph.core.table.Table;

/** Tables in a form that is easy to write and to assert on. */
public final class Rows {
  private Rows() {}

  /** A table of text columns, from a header and rows with commas between the cells. */
  public static Table table(String header, String... rows) {
    List<Column> columns = Arrays.stream(header.split(",", -1)).map(Column::text).toList();
    return Table.of(columns, rows.length, i -> rows[i].split(",", -1));
  }

  /** Each row as its cells by column name. */
  public static List<Map<String, Object>> of(Table table) {
    List<Map<String, Object>> rows = new ArrayList<>();
    table.forEach(
        row -> {
          Map<String, Object> cells = new LinkedHashMap<>();
          for (int i = 0; i < table.columns().size(); i++) {
            cells.put(table.columns().get(i).name(), row.cell(i));
          }
          rows.add(cells);
        });
    return rows;
  }

  /** The rows by the text of their first cell, in order. */
  public static Map<String, Map<String, Object>> byKey(Table table) {
    Map<String, Map<String, Object>> rows = new LinkedHashMap<>();
    of(table).forEach(row -> rows.put(String.valueOf(row.values().iterator().next()), row));
    return rows;
  }
}
