package org.peptigraph.knime.swing;

import java.awt.BorderLayout;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.peptigraph.core.step.Domain;
import org.peptigraph.core.step.Port;
import org.peptigraph.core.step.Setting;
import org.peptigraph.core.table.Column;
import org.peptigraph.core.table.Table;

/** The widget of one setting. It holds the value as a user would type it. */
interface Field {
  /** What a field may need to know of the node that it belongs to. */
  record Surroundings(Map<Port<Table>, List<Column>> columns, Optional<Path> workflowFolder) {}

  JComponent component();

  void show(String text, Surroundings surroundings);

  String text();

  static Field of(Setting<?> setting) {
    Domain<?> domain = setting.domain();
    if (domain instanceof Domain.Flag) {
      return new Flag(new JCheckBox());
    }
    if (domain instanceof Domain.Choice<?> choice) {
      return new Choice(new JComboBox<>(choice.names().toArray(String[]::new)));
    }
    if (domain instanceof Domain.OptionalReal) {
      return new OptionalNumber();
    }
    if (domain instanceof Domain.ColumnOf column) {
      return new ColumnField(column);
    }
    if (domain instanceof Domain.File || domain instanceof Domain.Files) {
      return new FileField(domain instanceof Domain.Files);
    }
    return new Typed(new JTextField(16));
  }

  /** On or off. */
  record Flag(JCheckBox component) implements Field {
    @Override
    public void show(String text, Surroundings surroundings) {
      component.setSelected(Boolean.parseBoolean(text));
    }

    @Override
    public String text() {
      return Boolean.toString(component.isSelected());
    }
  }

  /** One of a few names. */
  record Choice(JComboBox<String> component) implements Field {
    @Override
    public void show(String text, Surroundings surroundings) {
      component.setSelectedItem(text);
    }

    @Override
    public String text() {
      return String.valueOf(component.getSelectedItem());
    }
  }

  /** A text or a number. */
  record Typed(JTextField component) implements Field {
    @Override
    public void show(String text, Surroundings surroundings) {
      component.setText(text);
    }

    @Override
    public String text() {
      return component.getText();
    }
  }

  /** A number, or a tick to have it worked out. */
  final class OptionalNumber implements Field {
    private static final String AUTO = "auto";

    private final JCheckBox auto = new JCheckBox(AUTO);
    private final JTextField number = new JTextField(10);
    private final JPanel panel = new JPanel(new BorderLayout(6, 0));

    OptionalNumber() {
      auto.addItemListener(event -> number.setEnabled(!auto.isSelected()));
      panel.add(auto, BorderLayout.WEST);
      panel.add(number, BorderLayout.CENTER);
    }

    @Override
    public JComponent component() {
      return panel;
    }

    @Override
    public void show(String text, Surroundings surroundings) {
      auto.setSelected(text.equals(AUTO));
      number.setText(auto.isSelected() ? "" : text);
    }

    @Override
    public String text() {
      return auto.isSelected() ? AUTO : number.getText();
    }
  }
}
