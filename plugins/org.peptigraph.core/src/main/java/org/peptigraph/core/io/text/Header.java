package org.peptigraph.core.io.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.peptigraph.core.io.text.Sample.Line;
import org.peptigraph.core.table.Cells;
import org.peptigraph.core.table.Column;

/** Finds the names of a table's columns in its first lines. */
final class Header {
  private Header() {}

  /** Whether the first line has usual names of columns, or words where the rows have numbers. */
  static boolean opens(List<Line> lines) {
    Line top = lines.get(0);
    List<String> next = lines.size() == 1 ? List.of() : lines.get(1).cells();
    if (top.isComment() || (top.names() > 1 && top.names() > HeaderWords.count(next))) {
      return true;
    }
    boolean isHeader = top.names() > 0;
    for (int i = 0; i < Math.min(top.cells().size(), next.size()); i++) {
      String cell = top.cells().get(i);
      if (DecimalMark.isNumber(next.get(i))) {
        isHeader |= !Cells.isMissing(cell);
      } else if (hasDigit(cell) && hasDigit(next.get(i))) {
        // Two accessions. The first row may have a faulty number, or a gene called ACC.
        return false;
      }
    }
    return isHeader && !top.hasNumber();
  }

  private static boolean hasDigit(String cell) {
    return cell.chars().anyMatch(Character::isDigit);
  }

  /** The names as written, some of which may be empty or equal. */
  static List<String> names(Line top, List<Line> rows, char delimiter) {
    List<String> names = new ArrayList<>(top.cells());
    if (top.isComment()) {
      names.set(0, names.get(0).substring(1).strip());
    }
    if (hasRowNames(top, rows, delimiter)) {
      names.add(0, "");
    }
    return names;
  }

  /** R's write.table numbers the rows, or names them, in a first column that has no header. */
  private static boolean hasRowNames(Line top, List<Line> rows, char delimiter) {
    // Percolator's rows are longer than its header for another reason.
    if (rows.isEmpty() || top.cells().contains("proteinIds")) {
      return false;
    }
    for (Line row : rows) {
      if (row.cells().size() != top.count() + 1) {
        return false;
      }
    }
    List<String> first = rows.get(0).cells();
    boolean endsInNumber = DecimalMark.isNumber(first.get(top.count()));
    return first.get(0).equals("1") || (endsInNumber && delimiter != ',');
  }

  /** Columns whose names are distinct and not empty. */
  static List<Column> columns(List<String> names, int width) {
    List<Column> columns = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (int i = 0; i < width; i++) {
      String given = i < names.size() ? Formulas.restore(names.get(i)) : "";
      String name = given.isEmpty() ? "column " + (i + 1) : given;
      while (!taken.add(name)) {
        name += " (column " + (i + 1) + ")";
      }
      columns.add(Column.text(name));
    }
    return List.copyOf(columns);
  }
}
