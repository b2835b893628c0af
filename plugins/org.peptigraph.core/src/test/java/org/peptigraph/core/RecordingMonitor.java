package org.peptigraph.core;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Keeps the messages for a test to look at. */
public final class RecordingMonitor implements Monitor {
  public final List<String> notes = new CopyOnWriteArrayList<>();
  public final List<String> warnings = new CopyOnWriteArrayList<>();

  @Override
  public void note(String message) {
    notes.add(message);
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }
}
