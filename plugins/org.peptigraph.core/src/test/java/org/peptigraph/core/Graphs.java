package org.peptigraph.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.peptigraph.core.graph.GraphBuilder;
import org.peptigraph.core.graph.GraphOptions;
import org.peptigraph.core.graph.Match;
import org.peptigraph.core.graph.Peptide;
import org.peptigraph.core.graph.Preparation;
import org.peptigraph.core.graph.Protein;
import org.peptigraph.core.graph.ProteinGraph;

/** Graphs to test on. */
public final class Graphs {
  private Graphs() {}

  /** A graph from peptides that are each written as their proteins and a probability: "A;B 0.9". */
  public static ProteinGraph of(String... peptides) {
    GraphBuilder builder = new GraphBuilder(GraphOptions.DEFAULTS);
    for (int j = 0; j < peptides.length; j++) {
      int space = peptides[j].indexOf(' ');
      double probability = Double.parseDouble(peptides[j].substring(space + 1));
      builder.add(new Match(sequence(j), 0, peptides[j].substring(0, space), probability, false));
    }
    return builder.build(Monitor.SILENT);
  }

  /** A sequence for each number, in the numbers' order. */
  public static String sequence(int number) {
    char[] letters = new char[4];
    for (int i = 3, rest = number; i >= 0; i--, rest /= 26) {
      letters[i] = (char) ('A' + rest % 26);
    }
    return new String(letters);
  }

  /** The index of a protein. */
  public static int index(ProteinGraph graph, String accession) {
    return graph.proteins().stream().map(Protein::accession).toList().indexOf(accession);
  }

  /**
   * A random graph with indistinguishable proteins, peptides with the same proteins, probabilities
   * of 0 and 1, and genes that take no heed of groups and components.
   *
   * @param widest the most proteins that a peptide is given before their twins are added
   */
  public static ProteinGraph random(Random random, int proteinCount, int peptideCount, int widest) {
    int[] twins = new int[proteinCount];
    List<Protein> proteins = new ArrayList<>();
    for (int i = 0; i < proteinCount; i++) {
      twins[i] = i > 0 && random.nextInt(4) == 0 ? twins[random.nextInt(i)] : i;
      String gene = random.nextInt(8) == 0 ? null : "G" + random.nextInt(1 + proteinCount / 3);
      proteins.add(new Protein("P" + i, false, gene));
    }
    List<Peptide> peptides = new ArrayList<>();
    int[][] edges = new int[peptideCount][];
    for (int j = 0; j < peptideCount; j++) {
      int[] chosen =
          random
              .ints(1 + random.nextInt(widest), 0, proteinCount)
              .map(i -> twins[i])
              .sorted()
              .toArray();
      edges[j] =
          j > 0 && random.nextInt(4) == 0
              ? edges[j - 1]
              : IntStream.range(0, proteinCount)
                  .filter(i -> Arrays.binarySearch(chosen, twins[i]) >= 0)
                  .toArray();
      int kind = random.nextInt(10);
      peptides.add(new Peptide(sequence(j), kind < 2 ? kind : random.nextDouble(), 1));
    }
    return new ProteinGraph(proteins, peptides, edges, Preparation.NONE)
        .retain(i -> true, j -> true, Preparation.NONE);
  }
}
