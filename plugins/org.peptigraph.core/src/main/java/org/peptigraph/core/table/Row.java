package org.peptigraph.core.table;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.peptigraph.core.InputException;

/** A table's row. The typed getters also read a number or a flag from a text column. */
public interface Row {
  List<Column> columns();

  /** The cell as its column's type has it; null where it is missing. */
  @Nullable Object cell(int column);

  /** Where a user finds this row, such as "psms.tsv, line 12". */
  String where();

  /** The cell without surrounding spaces; empty where it is missing. */
  default String text(int column) {
    Object cell = cell(column);
    return cell == null ? "" : cell.toString().strip();
  }

  /** The cell's number; NaN where it is missing. Other text is an error. */
  default double number(int column) {
    if (cell(column) instanceof Number number) {
      return number.doubleValue();
    }
    try {
      return Cells.number(text(column));
    } catch (NumberFormatException e) {
      throw error(column, "is not a number");
    }
  }

  /** The cell's number from 0 to 1; NaN where it is missing, or the column is -1. */
  default double fraction(int column) {
    double value = column < 0 ? Double.NaN : number(column);
    if (value < 0 || value > 1) {
      throw error(column, "is not between 0 and 1");
    }
    return value;
  }

  /** Whether the cell says yes; false where it is missing. Other text is an error. */
  default boolean flag(int column) {
    if (cell(column) instanceof Boolean flag) {
      return flag;
    }
    return Cells.flag(text(column)).orElseThrow(() -> error(column, "is neither true nor false"));
  }

  /** An error that names this row, the column and the value, and goes on with the problem. */
  default InputException error(int column, String problem) {
    String name = columns().get(column).name();
    return new InputException(
        where()
            + ", column '"
            + name
            + "': '"
            + Cells.shorten(text(column))
            + "' "
            + problem
            + ".");
  }

  /** A row of the given cells, whose position counts from 1. */
  static Row of(List<Column> columns, long position, @Nullable Object[] cells) {
    return new Row() {
      @Override
      public List<Column> columns() {
        return columns;
      }

      @Override
      public @Nullable Object cell(int column) {
        return cells[column];
      }

      @Override
      public String where() {
        return "row " + position;
      }
    };
  }
}
