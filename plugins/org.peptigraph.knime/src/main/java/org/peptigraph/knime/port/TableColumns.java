package org.peptigraph.knime.port;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.peptigraph.core.table.Column;

/**
 * Converts columns both ways for one node. A step sees a column of any other type than our four as
 * text. If the step passes that very column on, it gets its type back.
 */
public final class TableColumns {
  private final IdentityHashMap<Column, DataType> inputTypes = new IdentityHashMap<>();

  public List<Column> read(DataTableSpec spec) {
    List<Column> columns = new ArrayList<>();
    for (DataColumnSpec given : spec) {
      Column.Type type =
          Arrays.stream(Column.Type.values())
              .filter(ours -> dataType(ours).equals(given.getType()))
              .findFirst()
              .orElse(Column.Type.TEXT);
      Column column = new Column(given.getName(), type);
      inputTypes.put(column, given.getType());
      columns.add(column);
    }
    return List.copyOf(columns);
  }

  public DataTableSpec spec(List<Column> columns) {
    return new DataTableSpec(
        columns.stream().map(Column::name).toArray(String[]::new),
        columns.stream()
            .map(column -> inputTypes.getOrDefault(column, dataType(column.type())))
            .toArray(DataType[]::new));
  }

  private static DataType dataType(Column.Type type) {
    return switch (type) {
      case TEXT -> StringCell.TYPE;
      case WHOLE -> IntCell.TYPE;
      case REAL -> DoubleCell.TYPE;
      case FLAG -> BooleanCell.TYPE;
    };
  }
}
