package org.peptigraph.knime.swing;

import java.awt.Insets;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.IntSupplier;
import javax.swing.JComponent;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.UIManager;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;

/** Components that show users' text as text. Swing would take one that opens with a tag as HTML. */
final class Widgets {
  private Widgets() {}

  static <T extends JComponent> T plain(T component) {
    component.putClientProperty("html.disable", true);
    return component;
  }

  /** Wrapped text that can be copied. */
  static JTextArea paragraph(String text) {
    JTextArea area = new JTextArea(text);
    area.setEditable(false);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setOpaque(false);
    area.setFont(UIManager.getFont("TextField.font"));
    area.setMargin(new Insets(4, 6, 4, 6));
    return area;
  }

  /** A table that cannot be edited. Each cell is computed from its row and column when shown. */
  static JTable table(
      List<String> headings, IntSupplier rows, BiFunction<Integer, Integer, Object> cells) {
    JTable table =
        new JTable(
            new AbstractTableModel() {
              @Override
              public int getRowCount() {
                return rows.getAsInt();
              }

              @Override
              public int getColumnCount() {
                return headings.size();
              }

              @Override
              public String getColumnName(int column) {
                return headings.get(column);
              }

              @Override
              public Class<?> getColumnClass(int column) {
                return getRowCount() == 0 ? Object.class : getValueAt(0, column).getClass();
              }

              @Override
              public Object getValueAt(int row, int column) {
                return cells.apply(row, column);
              }
            });
    table.setDefaultRenderer(Object.class, plain(new DefaultTableCellRenderer()));
    table.setRowHeight(table.getFontMetrics(table.getFont()).getHeight() + 4);
    table.setFillsViewportHeight(true);
    return table;
  }

  /** A count of things, such as "1 peptide" or "1,200 peptides". */
  static String count(int count, String thing) {
    return String.format(Locale.ROOT, "%,d %s%s", count, thing, count == 1 ? "" : "s");
  }
}
