package org.peptigraph.core.graph;

/**
 * An identified peptide.
 *
 * @param name its sequence, with modifications or a charge where those are counted apart
 * @param probability that it was identified rightly
 * @param matches how many rows of the search have it
 */
public record Peptide(String name, double probability, int matches) {
  public Peptide {
    if (!(probability >= 0 && probability <= 1)) {
      throw new IllegalArgumentException(name + " has the probability " + probability);
    }
  }
}
