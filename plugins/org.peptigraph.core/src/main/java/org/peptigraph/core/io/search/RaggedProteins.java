package org.peptigraph.core.io.search;

import java.util.List;
import org.peptigraph.core.io.text.DelimitedTable;
import org.peptigraph.core.io.text.TextRow;

/**
 * Where a row has its further proteins, if each takes a cell. Percolator pushes any later columns
 * to the right. A spreadsheet pads the proteins with columns that have no name, and a column
 * inserted there stands between the first protein and the others.
 */
final class RaggedProteins {
  private final int proteins;
  private final int named;
  private final int padding;
  private final boolean pushesColumns;

  RaggedProteins(DelimitedTable table, int proteins) {
    this.proteins = proteins;
    named = table.namedColumns();
    padding = table.unnamedAfter(proteins);
    pushesColumns = padding > 0 || !followLastColumn(table.firstRows());
  }

  /** Whether long rows end in what looks more like a protein than their next cell does. */
  private boolean followLastColumn(List<List<String>> rows) {
    int votes = 0;
    for (List<String> row : rows) {
      if (row.size() > named && proteins + 1 < named) {
        String first = row.get(proteins);
        votes +=
            Integer.signum(
                likeness(first, row.get(row.size() - 1)) - likeness(first, row.get(proteins + 1)));
      }
    }
    return votes > 0;
  }

  /** The length of the start that two texts share. */
  private static int likeness(String a, String b) {
    int length = 0;
    while (length < Math.min(a.length(), b.length()) && a.charAt(length) == b.charAt(length)) {
      length++;
    }
    return length;
  }

  /** How far this row's proteins push the columns after them. */
  int shift(TextRow row) {
    return pushesColumns ? Math.max(0, row.width() - named) : 0;
  }

  /** A list of proteins with the row's further ones added, after tabs. */
  String append(String list, TextRow row) {
    int from = pushesColumns ? proteins + 1 : named;
    int to = pushesColumns ? from + padding + shift(row) : row.width();
    if (from >= to) {
      return list;
    }
    StringBuilder all = new StringBuilder(list);
    for (int i = from; i < to; i++) {
      all.append('\t').append(row.text(i));
    }
    return all.toString();
  }
}
