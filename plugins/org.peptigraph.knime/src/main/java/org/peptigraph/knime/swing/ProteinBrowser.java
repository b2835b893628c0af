package org.peptigraph.knime.swing;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.ListSelectionModel;
import javax.swing.table.AbstractTableModel;
import org.jspecify.annotations.Nullable;
import org.peptigraph.core.graph.Partition;
import org.peptigraph.core.graph.Protein;
import org.peptigraph.core.graph.ProteinGraph;

/** A searchable list of a graph's proteins, beside a drawing of the chosen one's component. */
final class ProteinBrowser extends JPanel {
  private static final Integer[] GROUP_LIMITS = {10, 30, 100, 300, 1000};

  private final ProteinGraph graph;

  /** Targets first, and of those the largest components, where scores most need explaining. */
  private final int[] ordered;

  private final JTextField search = new JTextField();
  private final JTable table;
  private final JComboBox<Integer> limit = new JComboBox<>(GROUP_LIMITS);
  private final JLabel caption = Widgets.plain(new JLabel("The graph is empty."));
  private final JScrollPane drawing = new JScrollPane();
  private int[] listed;
  private int chosen = -1;

  ProteinBrowser(ProteinGraph graph) {
    super(new BorderLayout());
    this.graph = graph;
    Partition components = graph.components();
    ordered =
        IntStream.range(0, components.count())
            .boxed()
            .sorted(Comparator.comparingInt(component -> -components.size(component)))
            .flatMapToInt(component -> Arrays.stream(components.members(component)))
            .boxed()
            .sorted(Comparator.comparing(protein -> graph.proteins().get(protein).decoy()))
            .mapToInt(Integer::intValue)
            .toArray();
    listed = ordered;
    table =
        Widgets.table(
            List.of("Protein", "Gene", "Peptides", "Linked"), () -> listed.length, this::cell);
    table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    table.getColumnModel().getColumn(0).setPreferredWidth(200);
    table.getColumnModel().getColumn(1).setPreferredWidth(100);
    table.getTableHeader().setToolTipText("Linked: how many proteins its component has");
    table
        .getSelectionModel()
        .addListSelectionListener(
            event -> {
              if (table.getSelectedRow() >= 0 && listed[table.getSelectedRow()] != chosen) {
                draw(listed[table.getSelectedRow()]);
              }
            });
    search.addCaretListener(event -> filter());
    limit.setSelectedIndex(1);
    limit.addActionListener(
        event -> {
          if (chosen >= 0) {
            draw(chosen);
          }
        });
    drawing.getVerticalScrollBar().setUnitIncrement(24);
    drawing.getViewport().setBackground(Color.WHITE);

    JSplitPane split =
        new JSplitPane(
            JSplitPane.HORIZONTAL_SPLIT,
            under(bar(new JLabel("Find"), search, null), new JScrollPane(table)),
            under(bar(null, caption, bar(new JLabel("Most groups"), limit, null)), drawing));
    split.setDividerLocation(380);
    add(split);
    setPreferredSize(new Dimension(1180, 620));
    if (listed.length > 0) {
      table.setRowSelectionInterval(0, 0);
    }
  }

  private Object cell(int row, int column) {
    int protein = listed[row];
    return switch (column) {
      case 0 -> graph.proteins().get(protein).accession();
      case 1 -> Objects.requireNonNullElse(graph.proteins().get(protein).gene(), "");
      case 2 -> graph.peptidesOf(protein).length;
      default -> graph.components().size(graph.components().of(protein));
    };
  }

  private void filter() {
    String wanted = search.getText().strip().toLowerCase(Locale.ROOT);
    int[] found =
        Arrays.stream(ordered)
            .filter(protein -> matches(graph.proteins().get(protein), wanted))
            .toArray();
    if (!Arrays.equals(found, listed)) {
      table.clearSelection();
      listed = found;
      ((AbstractTableModel) table.getModel()).fireTableDataChanged();
      if (listed.length > 0) {
        select(0);
      }
    }
  }

  private static boolean matches(Protein protein, String wanted) {
    return protein.accession().toLowerCase(Locale.ROOT).contains(wanted)
        || (protein.gene() != null && protein.gene().toLowerCase(Locale.ROOT).contains(wanted));
  }

  private void select(int row) {
    table.setRowSelectionInterval(row, row);
    table.scrollRectToVisible(table.getCellRect(row, 0, true));
  }

  /** Follows a click in the drawing, on a protein that the list may not show. */
  private void moveTo(int protein) {
    table.clearSelection();
    IntStream.range(0, listed.length)
        .filter(row -> listed[row] == protein)
        .findFirst()
        .ifPresentOrElse(this::select, () -> draw(protein));
  }

  private void draw(int protein) {
    chosen = protein;
    Neighbourhood near =
        Neighbourhood.around(graph, protein, limit.getItemAt(limit.getSelectedIndex()));
    String size = Widgets.count(near.componentGroups(), "group");
    caption.setText(
        near.groups().size() == near.componentGroups()
            ? "The whole component: " + size + "."
            : "The nearest " + near.groups().size() + " of the component's " + size + ".");
    drawing.setViewportView(new ComponentCanvas(new ComponentLayout(graph, near), this::moveTo));
  }

  private static JPanel bar(
      @Nullable JComponent left, JComponent middle, @Nullable JComponent right) {
    JPanel bar = new JPanel(new BorderLayout(6, 0));
    bar.setBorder(BorderFactory.createEmptyBorder(3, 6, 3, 6));
    if (left != null) {
      bar.add(left, BorderLayout.WEST);
    }
    bar.add(middle, BorderLayout.CENTER);
    if (right != null) {
      bar.add(right, BorderLayout.EAST);
    }
    return bar;
  }

  private static JPanel under(JComponent top, JComponent rest) {
    JPanel panel = new JPanel(new BorderLayout());
    panel.add(top, BorderLayout.NORTH);
    panel.add(rest, BorderLayout.CENTER);
    return panel;
  }
}
