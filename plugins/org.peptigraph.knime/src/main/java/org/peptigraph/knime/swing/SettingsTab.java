package org.peptigraph.knime.swing;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.peptigraph.core.step.Setting;
import org.peptigraph.knime.model.SettingGroups;

/** Groups of labelled fields, above the help for the one that has the mouse or the focus. */
final class SettingsTab extends JPanel {
  private final JTextArea help = Widgets.paragraph("");
  private final JPanel form = new JPanel(new GridBagLayout());
  private int row;

  SettingsTab(Map<String, List<Setting<?>>> groups, Map<Setting<?>, Field> fields) {
    super(new BorderLayout(0, 8));
    setBorder(BorderFactory.createEmptyBorder(6, 12, 8, 12));
    groups.forEach(
        (group, settings) -> {
          if (groups.size() > 1) {
            addHeading(group);
          }
          settings.forEach(
              setting -> addField(setting, Objects.requireNonNull(fields.get(setting))));
        });
    help.setText(helpFor(groups.values().iterator().next().get(0)));
    help.setColumns(62);
    help.setRows(5);
    JScrollPane helpPane = new JScrollPane(help);
    helpPane.setBorder(BorderFactory.createTitledBorder("Help (point at a setting)"));
    add(form, BorderLayout.NORTH);
    add(helpPane, BorderLayout.CENTER);
  }

  private void addHeading(String group) {
    JLabel heading = new JLabel(group);
    heading.setFont(heading.getFont().deriveFont(Font.BOLD));
    heading.setBorder(BorderFactory.createMatteBorder(0, 0, 1, 0, Color.LIGHT_GRAY));
    GridBagConstraints place = place(0, 2);
    place.insets.top = 10;
    form.add(heading, place);
    row++;
  }

  private void addField(Setting<?> setting, Field field) {
    JComponent widget = field.component();
    widget.setName(setting.key());
    Runnable explain =
        () -> {
          help.setText(helpFor(setting));
          help.setCaretPosition(0);
        };
    if (widget instanceof JCheckBox box) {
      box.setText(setting.label());
      form.add(widget, place(0, 2));
    } else {
      JLabel label = new JLabel(setting.label());
      label.setLabelFor(widget);
      GridBagConstraints place = place(0, 1);
      place.insets.top += 4;
      place.insets.right = 12;
      form.add(label, place);
      GridBagConstraints beside = place(1, 1);
      beside.ipady = widget instanceof JTextField ? 6 : 0;
      form.add(widget, beside);
      onAttention(label, explain);
    }
    onAttention(widget, explain);
    row++;
  }

  private static String helpFor(Setting<?> setting) {
    return setting.label() + ": " + SettingGroups.help(setting);
  }

  private GridBagConstraints place(int column, int width) {
    GridBagConstraints place = new GridBagConstraints();
    place.gridx = column;
    place.gridy = row;
    place.gridwidth = width;
    place.weightx = column + width - 1;
    place.anchor = GridBagConstraints.FIRST_LINE_START;
    place.fill = GridBagConstraints.HORIZONTAL;
    place.insets = new Insets(4, 0, 0, 0);
    return place;
  }

  private static void onAttention(Component component, Runnable action) {
    component.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusGained(FocusEvent event) {
            action.run();
          }
        });
    component.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseEntered(MouseEvent event) {
            action.run();
          }
        });
    if (component instanceof Container container) {
      for (Component child : container.getComponents()) {
        onAttention(child, action);
      }
    }
  }
}
