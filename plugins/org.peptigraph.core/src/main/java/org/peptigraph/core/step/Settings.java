package org.peptigraph.core.step;

import java.util.HashMap;
import java.util.Map;

/** Checked values for settings. A setting without one has its default. */
public final class Settings {
  public static final Settings DEFAULTS = new Settings(Map.of());

  private final Map<Setting<?>, Object> values;

  private Settings(Map<Setting<?>, Object> values) {
    this.values = values;
  }

  /** A copy with one value changed. */
  public <T> Settings with(Setting<T> setting, T value) {
    Map<Setting<?>, Object> changed = new HashMap<>(values);
    changed.put(setting, setting.check(value));
    return new Settings(changed);
  }

  /** A copy with one value changed to what a user typed. */
  public <T> Settings withText(Setting<T> setting, String text) {
    return with(setting, setting.parse(text));
  }

  @SuppressWarnings("unchecked") // with() pairs a setting only with its own type
  public <T> T get(Setting<T> setting) {
    return (T) values.getOrDefault(setting, setting.defaultValue());
  }

  /** The value as a user would type it. */
  public <T> String text(Setting<T> setting) {
    return setting.domain().format(get(setting));
  }
}
