package org.peptigraph.core.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PeptideIndexTest {
  /** Few letters make peptides overlap, repeat, and begin with one another. */
  @ParameterizedTest
  @ValueSource(strings = {"A", "AZ", "AAAAAG", "AJK*", "ACDEFGHIKLMNPQRSTVWY"})
  void findsWhatIndexOfFinds(String letters) {
    Random random = new Random(letters.length());
    for (int trial = 0; trial < 20; trial++) {
      String protein = sequence(random, letters, random.nextInt(300));
      String[] peptides =
          Stream.generate(() -> peptide(random, letters, protein))
              .limit(3L * trial * trial)
              .filter(peptide -> !peptide.isEmpty())
              .sorted()
              .distinct()
              .toArray(String[]::new);
      int[] expected = new int[peptides.length];
      for (int j = 0; j < peptides.length; j++) {
        String peptide = peptides[j];
        for (int at = protein.indexOf(peptide); at >= 0; at = protein.indexOf(peptide, at + 1)) {
          expected[j]++;
        }
      }
      int[] found = new int[peptides.length];
      new PeptideIndex(peptides).findIn(protein, j -> found[j]++);
      assertThat(found).isEqualTo(expected);
    }
  }

  /** A piece of the protein, now and then with a random end. */
  private static String peptide(Random random, String letters, String protein) {
    int from = random.nextInt(protein.length() + 1);
    String piece = protein.substring(from, Math.min(protein.length(), from + random.nextInt(20)));
    return (piece + sequence(random, letters, random.nextInt(3))).replace('*', 'J');
  }

  private static String sequence(Random random, String letters, int length) {
    StringBuilder sequence = new StringBuilder();
    random.ints(length, 0, letters.length()).forEach(i -> sequence.append(letters.charAt(i)));
    return sequence.toString();
  }
}
