package org.peptigraph.core.graph;

/**
 * A peptide-spectrum match.
 *
 * @param peptide in any search engine's spelling
 * @param charge 0 where it is not known
 * @param proteins accessions with semicolons between them
 * @param decoy whether the search marks the match as a decoy
 * @param genes likewise: one for each protein, one for all of them, or none
 */
public record Match(
    String peptide, int charge, String proteins, double probability, boolean decoy, String genes) {

  /** A match that names no genes. */
  public Match(String peptide, int charge, String proteins, double probability, boolean decoy) {
    this(peptide, charge, proteins, probability, decoy, "");
  }
}
