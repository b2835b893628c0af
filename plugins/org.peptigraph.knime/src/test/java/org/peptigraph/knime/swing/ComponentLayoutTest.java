package org.peptigraph.knime.swing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.peptigraph.core.graph.Peptide;
import org.peptigraph.core.graph.Preparation;
import org.peptigraph.core.graph.Protein;
import org.peptigraph.core.graph.ProteinGraph;
import org.peptigraph.knime.swing.ComponentLayout.Box;
import org.peptigraph.knime.swing.ComponentLayout.Kind;
import org.peptigraph.knime.swing.Neighbourhood.Bundle;

class ComponentLayoutTest {
  /** P0 shares a weak peptide with P1, and a strong one with P2 and its twin P3. P4 is apart. */
  private static final ProteinGraph SMALL =
      graph(
          5,
          new double[] {0.5, 0.9, 0.1, 0.99, 0.7, 0.8},
          new int[][] {{0}, {0}, {0, 1}, {0, 2, 3}, {1}, {4}});

  @Test
  void bundlesThePeptidesOfTheWholeComponent() {
    Neighbourhood near = Neighbourhood.around(SMALL, 0, 10);

    assertThat(near.componentGroups()).isEqualTo(3);
    assertThat(near.groups()).map(SMALL.groups()::first).containsExactly(0, 2, 1);
    assertThat(near.bundles())
        .containsExactly(
            new Bundle(List.of(0), false, List.of(1, 0)),
            new Bundle(List.of(0, 1), false, List.of(3)),
            new Bundle(List.of(0, 2), false, List.of(2)),
            new Bundle(List.of(2), false, List.of(4)));
  }

  @Test
  void aPeptideOfAGroupThatIsLeftOutIsStillShownAsShared() {
    List<Box> boxes = new ComponentLayout(SMALL, Neighbourhood.around(SMALL, 0, 2)).boxes();

    assertThat(boxes)
        .filteredOn(box -> box.lines().get(0).text().equals("PEP2"))
        .singleElement()
        .extracting(Box::kind)
        .isEqualTo(Kind.SHARED);
  }

  @Test
  void theChosenProteinHeadsItsGroup() {
    List<Box> boxes = new ComponentLayout(SMALL, Neighbourhood.around(SMALL, 3, 10)).boxes();

    assertThat(boxes)
        .filteredOn(box -> box.kind() == Kind.TARGET && box.isChosen())
        .flatMap(Box::lines)
        .map(ComponentLayout.Line::text)
        .containsExactly("P3", "P2");
  }

  @Test
  void noBoxesOverlapAndEachHasAnEdge() {
    Random random = new Random(1);
    for (int trial = 0; trial < 50; trial++) {
      int[][] edges = new int[60][];
      Arrays.setAll(
          edges, j -> random.ints(1 + random.nextInt(3), 0, 20).distinct().sorted().toArray());
      ProteinGraph graph = graph(20, random.doubles(edges.length).toArray(), edges);
      ComponentLayout layout =
          new ComponentLayout(
              graph, Neighbourhood.around(graph, edges[0][0], 1 + random.nextInt(20)));

      for (Box box : layout.boxes()) {
        assertThat(layout.boxes())
            .filteredOn(other -> other.bounds().intersects(box.bounds()))
            .containsExactly(box);
        assertThat(layout.edges())
            .anyMatch(edge -> edge.left().equals(box) || edge.right().equals(box));
      }
    }
  }

  private static ProteinGraph graph(int proteins, double[] probabilities, int[][] edges) {
    return new ProteinGraph(
        IntStream.range(0, proteins)
            .mapToObj(i -> new Protein("P" + i, false, "G" + i / 2))
            .toList(),
        IntStream.range(0, edges.length)
            .mapToObj(j -> new Peptide("PEP" + j, probabilities[j], 1))
            .toList(),
        edges,
        Preparation.NONE);
  }
}
