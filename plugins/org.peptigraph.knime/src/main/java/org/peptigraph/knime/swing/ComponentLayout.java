package org.peptigraph.knime.swing;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.peptigraph.core.graph.Peptide;
import org.peptigraph.core.graph.ProteinGraph;

/** A neighbourhood as boxes in three columns: genes, protein groups and bundles of peptides. */
final class ComponentLayout {
  static final int LINE = 17;
  static final int PADDING = 3;
  static final int TOP = 64;

  private static final int GAP = 8;
  private static final int LINES_NEAR = 12;
  private static final int LINES_FAR = 3;

  /** What a box stands for, and where its column is. */
  enum Kind {
    GENE(10, 136),
    TARGET(176, 220),
    DECOY(176, 220),
    UNIQUE(490, 274),
    SHARED(490, 274);

    final int x;
    final int width;

    Kind(int x, int width) {
      this.x = x;
      this.width = width;
    }
  }

  /** A line of a box. The probability is NaN unless the line is about peptides. */
  record Line(String text, double probability) {
    static Line of(String text) {
      return new Line(text, Double.NaN);
    }
  }

  /**
   * A box.
   *
   * @param isChosen whether it is the chosen protein's group, gene or evidence
   * @param protein the one that a click chooses, or -1
   */
  record Box(Kind kind, int y, List<Line> lines, boolean isChosen, int protein) {
    Rectangle bounds() {
      return new Rectangle(kind.x, y, kind.width, lines.size() * LINE + 2 * PADDING);
    }
  }

  /** A line from one column to the next. */
  record Edge(Box left, Box right, boolean isChosen) {}

  private final ProteinGraph graph;
  private final List<Box> boxes = new ArrayList<>();
  private final List<Edge> edges = new ArrayList<>();

  ComponentLayout(ProteinGraph graph, Neighbourhood near) {
    this.graph = graph;
    List<Box> groups = new ArrayList<>();
    List<Box> bundles = new ArrayList<>();
    Map<String, Box> genes = new HashMap<>();
    int geneY = TOP;
    int groupY = TOP;
    int bundleY = TOP;
    for (int position = 0; position < near.groups().size(); position++) {
      // A group stands level with the bundles that it is the first to have, where it has any.
      int firstBundle = bundles.size();
      int end = firstBundle;
      while (end < near.bundles().size() && near.bundles().get(end).groups().get(0) == position) {
        end++;
      }
      if (end > firstBundle) {
        groupY = Math.max(groupY, bundleY);
        bundleY = groupY;
      }
      for (Neighbourhood.Bundle bundle : near.bundles().subList(firstBundle, end)) {
        bundles.add(bundleBox(bundle, bundleY));
        bundleY = place(bundles.get(bundles.size() - 1));
      }
      List<Integer> members = members(near.groups().get(position), near.protein());
      Box group = groupBox(members, groupY, position == 0);
      groups.add(group);
      groupY = place(group);
      for (String gene : genesOf(members)) {
        Box box = genes.get(gene);
        if (box == null) {
          box =
              new Box(
                  Kind.GENE, Math.max(geneY, group.y()), List.of(Line.of(gene)), position == 0, -1);
          genes.put(gene, box);
          geneY = place(box);
        }
        edges.add(new Edge(box, group, position == 0));
      }
    }
    for (int i = 0; i < bundles.size(); i++) {
      for (int position : near.bundles().get(i).groups()) {
        edges.add(new Edge(groups.get(position), bundles.get(i), position == 0));
      }
    }
    edges.sort(Comparator.comparing(Edge::isChosen));
  }

  List<Box> boxes() {
    return boxes;
  }

  /** The chosen protein's last, to be drawn on top. */
  List<Edge> edges() {
    return edges;
  }

  /** Adds the box, and returns where the next of its column may begin. */
  private int place(Box box) {
    boxes.add(box);
    return box.y() + box.bounds().height + GAP;
  }

  private List<Integer> members(int group, int chosen) {
    return Arrays.stream(graph.groups().members(group))
        .boxed()
        .sorted(Comparator.comparing(protein -> protein != chosen))
        .toList();
  }

  private List<String> genesOf(List<Integer> proteins) {
    return proteins.stream()
        .map(protein -> graph.proteins().get(protein).gene())
        .filter(Objects::nonNull)
        .distinct()
        .limit(LINES_NEAR)
        .toList();
  }

  private Box groupBox(List<Integer> members, int y, boolean isChosen) {
    List<Line> lines =
        shortened(
            members,
            isChosen,
            protein -> Line.of(graph.proteins().get(protein).accession()),
            rest -> Line.of("and " + rest.size() + " more"));
    boolean isDecoy = members.stream().allMatch(protein -> graph.proteins().get(protein).decoy());
    return new Box(isDecoy ? Kind.DECOY : Kind.TARGET, y, lines, isChosen, members.get(0));
  }

  private Box bundleBox(Neighbourhood.Bundle bundle, int y) {
    boolean isChosen = bundle.groups().get(0) == 0;
    List<Peptide> peptides = bundle.peptides().stream().map(graph.peptides()::get).toList();
    List<Line> lines =
        shortened(
            peptides,
            isChosen,
            peptide -> new Line(peptide.name(), peptide.probability()),
            rest -> new Line("and " + rest.size() + " more, at best", rest.get(0).probability()));
    if (bundle.reachesFurther()) {
      lines.add(Line.of("(also in groups that are not shown)"));
    }
    boolean isShared = bundle.groups().size() > 1 || bundle.reachesFurther();
    return new Box(isShared ? Kind.SHARED : Kind.UNIQUE, y, lines, isChosen, -1);
  }

  private static <T> List<Line> shortened(
      List<T> items, boolean isChosen, Function<T, Line> line, Function<List<T>, Line> summary) {
    int most = isChosen ? LINES_NEAR : LINES_FAR;
    int shown = items.size() <= most ? items.size() : most - 1;
    List<Line> lines = new ArrayList<>(items.subList(0, shown).stream().map(line).toList());
    if (shown < items.size()) {
      lines.add(summary.apply(items.subList(shown, items.size())));
    }
    return lines;
  }
}
