package org.peptigraph.core.graph;

import org.peptigraph.core.graph.ProteinCatalog.Listing;

/** The matches of one peptide. */
final class Evidence {
  final String name;

  /** The residues alone. */
  final String sequence;

  // The listing that was last taken, which nearly every later match repeats. It is copied here, as
  // one more pointer to follow would cost a tenth of the time of a large search.
  private String cell;
  private String genes;
  boolean decoy;

  /** Their ids in the catalog. */
  int[] proteins;

  int matches;
  double best = -1;
  double sum;
  double noneRight = 1;

  Evidence(String name, String sequence, Listing listing) {
    this.name = name;
    this.sequence = sequence;
    take(listing, listing.ids());
  }

  void take(Listing listing, int[] allProteins) {
    cell = listing.cell();
    genes = listing.genes();
    decoy = listing.decoy();
    proteins = allProteins;
  }

  boolean repeats(Match match) {
    return decoy == match.decoy() && cell.equals(match.proteins()) && genes.equals(match.genes());
  }
}
