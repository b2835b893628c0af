package org.peptigraph.knime.swing;

import java.util.List;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import org.peptigraph.core.step.Domain;
import org.peptigraph.core.table.Column;
import org.peptigraph.core.table.ColumnRole;

/** Offers the columns of an input table. The first entry leaves it to the guess, and shows that. */
final class ColumnField implements Field {
  private record Entry(String name, String label) {
    @Override
    public String toString() {
      return label;
    }
  }

  private final Domain.ColumnOf domain;
  private final JComboBox<Entry> box = new JComboBox<>();

  ColumnField(Domain.ColumnOf domain) {
    this.domain = domain;
    box.setRenderer(Widgets.plain(new DefaultListCellRenderer()));
    box.setPrototypeDisplayValue(new Entry("", "auto: a column with a fairly long name"));
  }

  @Override
  public JComponent component() {
    return box;
  }

  @Override
  public void show(String chosen, Surroundings surroundings) {
    List<Column> columns = surroundings.columns().getOrDefault(domain.port(), List.of());
    int guess = domain.role().guess(columns);
    String absent =
        columns.isEmpty() ? "no table at '" + domain.port().label() + "'" : "no usual name found";
    box.removeAllItems();
    box.addItem(new Entry("", "auto: " + (guess < 0 ? absent : columns.get(guess).name())));
    columns.forEach(column -> box.addItem(new Entry(column.name(), column.name())));
    if (!chosen.isEmpty()) {
      int index = ColumnRole.indexOf(columns, chosen);
      if (index < 0) {
        box.addItem(new Entry(chosen, chosen + " (not in the table)"));
      }
      box.setSelectedIndex(1 + (index < 0 ? columns.size() : index));
    }
  }

  @Override
  public String text() {
    return box.getItemAt(box.getSelectedIndex()).name();
  }
}
