package org.peptigraph.core.step;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.peptigraph.core.InputException;

/** What is at a step's input ports, or at its output ports. */
public final class PortValues {
  private final Map<Port<?>, Object> values = new HashMap<>();

  public <T> PortValues put(Port<T> port, T value) {
    values.put(port, value);
    return this;
  }

  @SuppressWarnings("unchecked") // put() pairs a port only with its own type
  public <T> Optional<T> find(Port<T> port) {
    return Optional.ofNullable((T) values.get(port));
  }

  public <T> T get(Port<T> port) {
    return find(port)
        .orElseThrow(() -> new InputException("The input '" + port.label() + "' is missing."));
  }
}
