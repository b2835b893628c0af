package org.peptigraph.knime.swing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.port.PortObjectSpec;
import org.peptigraph.core.InputException;
import org.peptigraph.core.step.Setting;
import org.peptigraph.core.step.Settings;
import org.peptigraph.core.step.Step;
import org.peptigraph.knime.model.Locations;
import org.peptigraph.knime.model.SettingGroups;
import org.peptigraph.knime.model.StepPorts;
import org.peptigraph.knime.model.StoredSettings;

/** The dialog of a step: a field for each setting, under its group's heading. */
public final class StepDialog extends NodeDialogPane {
  /** With more settings than this, each group gets a tab, so that the dialog fits on a laptop. */
  private static final int LONGEST_TAB = 12;

  private final Step step;
  private final Map<Setting<?>, Field> fields = new LinkedHashMap<>();

  public StepDialog(Step step) {
    this.step = step;
    step.settings().forEach(setting -> fields.put(setting, Field.of(setting)));
    Map<String, List<Setting<?>>> groups = SettingGroups.of(step);
    if (fields.size() <= LONGEST_TAB) {
      addTab("Options", new SettingsTab(groups, fields));
    } else {
      addTabs(groups);
    }
  }

  private void addTabs(Map<String, List<Setting<?>>> groups) {
    List<Map<String, List<Setting<?>>>> tabs = new ArrayList<>();
    groups.forEach(
        (group, settings) -> {
          // A lone setting joins the tab before it.
          if (tabs.isEmpty() || settings.size() > 1) {
            tabs.add(new LinkedHashMap<>());
          }
          tabs.get(tabs.size() - 1).put(group, settings);
        });
    tabs.forEach(tab -> addTab(tab.keySet().iterator().next(), new SettingsTab(tab, fields)));
  }

  @Override
  protected void loadSettingsFrom(NodeSettingsRO stored, PortObjectSpec[] specs) {
    Settings settings = storedOrDefaults(stored);
    var surroundings =
        new Field.Surroundings(new StepPorts(step, specs).inputColumns(), workflowFolder());
    fields.forEach((setting, field) -> field.show(settings.text(setting), surroundings));
  }

  @Override
  protected void saveSettingsTo(NodeSettingsWO stored) throws InvalidSettingsException {
    Settings settings = Settings.DEFAULTS;
    try {
      for (Map.Entry<Setting<?>, Field> entry : fields.entrySet()) {
        settings = settings.withText(entry.getKey(), entry.getValue().text());
      }
    } catch (InputException e) {
      throw new InvalidSettingsException(e.getMessage(), e);
    }
    StoredSettings.write(step, settings, stored);
  }

  /** The dialog is the way to mend settings that the node refuses, so it must open on them. */
  private Settings storedOrDefaults(NodeSettingsRO stored) {
    try {
      return StoredSettings.read(step, stored);
    } catch (InvalidSettingsException shownOnTheNode) {
      return Settings.DEFAULTS;
    }
  }

  private static Optional<Path> workflowFolder() {
    try {
      return Optional.of(Locations.workflowFolder());
    } catch (InputException notOnThisMachine) {
      return Optional.empty();
    }
  }
}
