package org.peptigraph.knime.port;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.IntValue;
import org.knime.core.data.RowKey;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataTable;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.steps.graph.LastGraph;
import org.peptigraph.core.table.Column;
import org.peptigraph.core.table.Row;
import org.peptigraph.core.table.Table;

/** A KNIME table as a step reads it: row by row, and converting only the cells that it asks for. */
public final class InputTable implements LastGraph.Source {
  private static final int ROWS_BETWEEN_CHECKS = 1024;

  private static final Map<BufferedDataTable, LastGraph> GRAPHS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final String label;
  private final List<Column> columns;
  private final BufferedDataTable table;
  private final Monitor monitor;

  public InputTable(String label, List<Column> columns, BufferedDataTable table, Monitor monitor) {
    this.label = label;
    this.columns = columns;
    this.table = table;
    this.monitor = monitor;
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  @Override
  public long size() {
    return table.size();
  }

  @Override
  public LastGraph lastGraph() {
    return GRAPHS.computeIfAbsent(table, unused -> new LastGraph());
  }

  @Override
  public void forEach(Consumer<Row> action) {
    // An interrupt would close the compact table's file for every other node too.
    CompactTables.sourceOf(table)
        .ifPresentOrElse(
            source -> Workers.run(List.of(() -> readCompact(source, action))),
            () -> readStored(action));
  }

  private void readCompact(Table source, Consumer<Row> action) {
    long[] count = {0};
    source.forEach(
        row -> {
          if (count[0] % ROWS_BETWEEN_CHECKS == 0) {
            monitor.checkCancelled();
          }
          action.accept(new CompactRow(label, columns, row, count[0]++));
        });
  }

  private void readStored(Consumer<Row> action) {
    try (CloseableRowIterator rows = table.iterator()) {
      for (long count = 0; rows.hasNext(); count++) {
        if (count % ROWS_BETWEEN_CHECKS == 0) {
          monitor.checkCancelled();
        }
        action.accept(new InputRow(label, columns, rows.next()));
      }
    }
  }

  private static String place(RowKey key, String label) {
    return "RowID '" + key.getString() + "' of '" + label + "'";
  }

  private record CompactRow(String label, List<Column> columns, Row row, long index)
      implements Row {
    @Override
    public @Nullable Object cell(int column) {
      return row.cell(column);
    }

    @Override
    public String text(int column) {
      return row.text(column);
    }

    @Override
    public double number(int column) {
      return columns.get(column).type() == Column.Type.REAL
          ? row.number(column)
          : Row.super.number(column);
    }

    @Override
    public boolean flag(int column) {
      return columns.get(column).type() == Column.Type.FLAG
          ? row.flag(column)
          : Row.super.flag(column);
    }

    @Override
    public String where() {
      return place(RowKey.createRowKey(index), label);
    }
  }

  private record InputRow(String label, List<Column> columns, DataRow row) implements Row {
    @Override
    public @Nullable Object cell(int column) {
      DataCell cell = row.getCell(column);
      if (cell.isMissing()) {
        return null;
      }
      return switch (columns.get(column).type()) {
        case TEXT -> cell instanceof StringCell ? cell.toString() : new ForeignCell(cell);
        case WHOLE -> ((IntValue) cell).getIntValue();
        case REAL -> ((DoubleValue) cell).getDoubleValue();
        case FLAG -> ((BooleanValue) cell).getBooleanValue();
      };
    }

    @Override
    public String where() {
      return place(row.getKey(), label);
    }
  }
}
