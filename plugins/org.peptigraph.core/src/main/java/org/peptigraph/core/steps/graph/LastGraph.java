package org.peptigraph.core.steps.graph;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.graph.ProteinGraph;
import org.peptigraph.core.step.Settings;
import org.peptigraph.core.step.Step;
import org.peptigraph.core.table.Table;

/**
 * The graph that was last built from one PSM table, for as long as anything else holds it. A later
 * step that would build the very same graph takes this one, and gives the same messages.
 */
public final class LastGraph {
  /** A table that never changes, and that several steps may read. */
  public interface Source extends Table {
    LastGraph lastGraph();
  }

  private record Built(
      List<Object> recipe, WeakReference<ProteinGraph> graph, List<Consumer<Monitor>> messages) {}

  private volatile @Nullable Built built;

  /** Builds a graph, and keeps it. */
  Step.Result keep(Settings settings, Monitor monitor, Function<Monitor, Step.Result> building) {
    Optional<List<Object>> recipe = recipe(settings);
    Queue<Consumer<Monitor>> messages = new ConcurrentLinkedQueue<>();
    Step.Result result = building.apply(new Recorder(monitor, messages));
    WeakReference<ProteinGraph> graph = new WeakReference<>(result.outputs().get(GraphStep.GRAPH));
    built = recipe.map(known -> new Built(known, graph, List.copyOf(messages))).orElse(null);
    return result;
  }

  Optional<ProteinGraph> take(Settings settings, Monitor monitor) {
    Built last = built;
    if (last == null || !recipe(settings).equals(Optional.of(last.recipe))) {
      return Optional.empty();
    }
    Optional<ProteinGraph> graph = Optional.ofNullable(last.graph.get());
    if (graph.isPresent()) {
      last.messages.forEach(message -> message.accept(monitor));
    }
    return graph;
  }

  /** All that shapes the graph besides the table. Empty if the FASTA file cannot be looked at. */
  private static Optional<List<Object>> recipe(Settings settings) {
    List<Object> recipe = new ArrayList<>();
    new GraphStep().settings().forEach(setting -> recipe.add(settings.get(setting)));
    String fasta = settings.get(GraphStep.FASTA);
    if (!fasta.isBlank()) {
      try {
        BasicFileAttributes file = Files.readAttributes(Path.of(fasta), BasicFileAttributes.class);
        recipe.addAll(List.of(file.size(), file.lastModifiedTime()));
      } catch (IOException | InvalidPathException e) {
        // Building the graph will say what is wrong.
        return Optional.empty();
      }
    }
    return Optional.of(recipe);
  }

  private record Recorder(Monitor monitor, Queue<Consumer<Monitor>> messages) implements Monitor {
    @Override
    public void progress(double fraction, String stage) {
      monitor.progress(fraction, stage);
    }

    @Override
    public void note(String message) {
      messages.add(later -> later.note(message));
      monitor.note(message);
    }

    @Override
    public void warn(String message) {
      messages.add(later -> later.warn(message));
      monitor.warn(message);
    }

    @Override
    public boolean isCancelled() {
      return monitor.isCancelled();
    }
  }
}
