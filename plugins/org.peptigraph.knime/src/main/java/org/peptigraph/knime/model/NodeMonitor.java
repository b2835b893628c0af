package org.peptigraph.knime.model;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.peptigraph.core.Monitor;

/** Passes a step's progress to KNIME and KNIME's Cancel to the step, and keeps the messages. */
final class NodeMonitor implements Monitor {
  private final ExecutionMonitor knime;
  private final Queue<String> notes = new ConcurrentLinkedQueue<>();
  private final Queue<String> warnings = new ConcurrentLinkedQueue<>();

  NodeMonitor(ExecutionMonitor knime) {
    this.knime = knime;
  }

  @Override
  public void progress(double fraction, String stage) {
    knime.setProgress(fraction, stage);
  }

  @Override
  public void note(String message) {
    notes.add(message);
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  @Override
  public boolean isCancelled() {
    try {
      knime.checkCanceled();
      return false;
    } catch (CanceledExecutionException e) {
      return true;
    }
  }

  List<String> notes() {
    return notes.stream().distinct().toList();
  }

  List<String> warnings() {
    return warnings.stream().distinct().toList();
  }
}
