package org.peptigraph.knime.model;

import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.peptigraph.core.InputException;
import org.peptigraph.core.step.Domain;
import org.peptigraph.core.step.Setting;
import org.peptigraph.core.step.Settings;
import org.peptigraph.core.step.Step;

/**
 * How a workflow holds a step's settings: each under its key, in the type of the flow variable that
 * should drive it. A key that is absent has its default, so that a later version can add settings.
 */
public final class StoredSettings {
  // The suffix hides the key from the dialog's tab of flow variables.
  private static final String VERSION_KEY = "version_Internals";
  private static final int VERSION = 1;

  private StoredSettings() {}

  public static void write(Step step, Settings settings, NodeSettingsWO stored) {
    stored.addInt(VERSION_KEY, VERSION);
    for (Setting<?> setting : step.settings()) {
      String key = setting.key();
      Object value = settings.get(setting);
      if (value instanceof Boolean flag) {
        stored.addBoolean(key, flag);
      } else if (value instanceof Integer whole) {
        stored.addInt(key, whole);
      } else if (value instanceof Double real) {
        stored.addDouble(key, real);
      } else if (value instanceof OptionalDouble real) {
        stored.addDouble(key, real.orElse(Double.NaN));
      } else if (setting.domain() instanceof Domain.Files) {
        // Both a string and an array of strings can overwrite an array.
        stored.addStringArray(key, settings.text(setting).lines().toArray(String[]::new));
      } else {
        stored.addString(key, settings.text(setting));
      }
    }
  }

  public static Settings read(Step step, NodeSettingsRO stored) throws InvalidSettingsException {
    if (stored.containsKey(VERSION_KEY) && stored.getInt(VERSION_KEY) > VERSION) {
      throw new InvalidSettingsException(
          "These settings were saved by a later version of Peptigraph. Update the extension.");
    }
    Settings settings = Settings.DEFAULTS;
    try {
      for (Setting<?> setting : step.settings()) {
        if (stored.containsKey(setting.key())) {
          settings = settings.withText(setting, text(setting, stored));
        }
      }
    } catch (InputException e) {
      throw new InvalidSettingsException(e.getMessage(), e);
    }
    return settings;
  }

  private static String text(Setting<?> setting, NodeSettingsRO stored)
      throws InvalidSettingsException {
    String key = setting.key();
    Domain<?> domain = setting.domain();
    if (domain instanceof Domain.Flag) {
      return Boolean.toString(stored.getBoolean(key));
    }
    if (domain instanceof Domain.Whole) {
      return Integer.toString(stored.getInt(key));
    }
    if (domain instanceof Domain.Real || domain instanceof Domain.OptionalReal) {
      double real = stored.getDouble(key);
      return Double.isNaN(real) && domain instanceof Domain.OptionalReal
          ? ""
          : Double.toString(real);
    }
    if (domain instanceof Domain.Files) {
      String[] names = Objects.requireNonNullElse(stored.getStringArray(key), new String[0]);
      return Arrays.stream(names).filter(Objects::nonNull).collect(Collectors.joining("\n"));
    }
    return Objects.requireNonNullElse(stored.getString(key), "");
  }
}
