package org.peptigraph.core.step;

import java.nio.file.Path;
import java.util.List;
import org.peptigraph.core.graph.ProteinGraph;
import org.peptigraph.core.plot.Plot;
import org.peptigraph.core.table.Table;

/**
 * An input or output of a step.
 *
 * @param name the command line writes an output to a file of this name
 * @param <T> what passes through it
 */
public record Port<T>(Kind kind, String name, String label, String help, boolean isOptional) {
  /** What passes through a port. */
  public enum Kind {
    TABLE,
    GRAPH,
    PLOT,
    FILES
  }

  public static Port<Table> table(String name, String label, String help) {
    return new Port<>(Kind.TABLE, name, label, help, false);
  }

  public static Port<ProteinGraph> graph(String name, String label, String help) {
    return new Port<>(Kind.GRAPH, name, label, help, false);
  }

  public static Port<Plot> plot(String name, String label, String help) {
    return new Port<>(Kind.PLOT, name, label, help, false);
  }

  public static Port<List<Path>> files(String name, String label, String help) {
    return new Port<>(Kind.FILES, name, label, help, false);
  }

  /**
   * An input that may be left unconnected, or an output that a node has only once its user adds it.
   * An output that is new to a released step must be of that kind: KNIME resets a saved node that
   * lacks the data of one of its outputs.
   */
  public Port<T> optional() {
    return new Port<>(kind, name, label, help, true);
  }

  /** The generated method would take a twentieth of a short run just to link. */
  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
