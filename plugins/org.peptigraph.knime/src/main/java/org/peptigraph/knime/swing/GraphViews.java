package org.peptigraph.knime.swing;

import java.awt.GridLayout;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import org.peptigraph.core.graph.Partition;
import org.peptigraph.core.graph.Protein;
import org.peptigraph.core.graph.ProteinGraph;

/** The tabs of a graph port's view. */
public final class GraphViews {
  private GraphViews() {}

  public static JComponent[] of(ProteinGraph graph) {
    JComponent browser = new ProteinBrowser(graph);
    browser.setName("Proteins");
    JPanel counts = new JPanel(new GridLayout(1, 2, 12, 0));
    counts.setName("Counts");
    counts.add(new JScrollPane(counts(graph)));
    counts.add(new JScrollPane(componentSizes(graph.components())));
    return new JComponent[] {browser, counts};
  }

  private static JTable counts(ProteinGraph graph) {
    Map<String, Object> counts = new LinkedHashMap<>();
    int peptides = graph.peptides().size();
    counts.put("Proteins", graph.proteins().size());
    counts.put("Decoy proteins", graph.proteins().stream().filter(Protein::decoy).count());
    counts.put("Protein groups", graph.groups().count());
    counts.put(
        "Genes",
        graph.proteins().stream().map(Protein::gene).filter(Objects::nonNull).distinct().count());
    counts.put("Peptides", peptides);
    counts.put(
        "Peptides shared between groups",
        IntStream.range(0, peptides).filter(j -> !graph.isUnique(j)).count());
    counts.put("Edges", graph.edgeCount());
    counts.put("Components", graph.components().count());
    counts.put(
        "Proteins in the largest component",
        IntStream.range(0, graph.components().count())
            .map(graph.components()::size)
            .max()
            .orElse(0));
    counts.put("Minimum peptide probability", graph.preparation().minProbability());
    counts.put("Pruned", graph.preparation().pruned());
    counts.put("Charge states counted apart", graph.preparation().chargesApart());
    List<Map.Entry<String, Object>> rows = List.copyOf(counts.entrySet());
    return Widgets.table(
        List.of("The graph", "Value"),
        rows::size,
        (row, column) ->
            column == 0 ? rows.get(row).getKey() : rows.get(row).getValue().toString());
  }

  /** Counted in classes of 1, 2, 3 to 4, 5 to 8 proteins, and so on. */
  private static JTable componentSizes(Partition components) {
    int[] counts = new int[Integer.SIZE];
    int[] proteins = new int[Integer.SIZE];
    for (int component = 0; component < components.count(); component++) {
      int size = components.size(component);
      int log2 = Integer.SIZE - Integer.numberOfLeadingZeros(size - 1);
      counts[log2]++;
      proteins[log2] += size;
    }
    int[] classes = IntStream.range(0, counts.length).filter(log2 -> counts[log2] > 0).toArray();
    return Widgets.table(
        List.of("Component size", "Components", "Proteins in them"),
        () -> classes.length,
        (row, column) -> {
          int log2 = classes[row];
          return switch (column) {
            case 0 -> (log2 < 2 ? "" : ((1 << (log2 - 1)) + 1) + " to ") + (1 << log2);
            case 1 -> counts[log2];
            default -> proteins[log2];
          };
        });
  }
}
