package org.peptigraph.core.graph;

import org.peptigraph.core.graph.ProteinCatalog.Listing;

/** The matches of one peptide. */
final class Evidence {
  final String name;

  /** The residues alone. */
  final String sequence;

  Listing latest;

  /** Their ids in the catalog. */
  int[] proteins;

  int matches;
  double best = -1;
  double sum;
  double noneRight = 1;

  Evidence(String name, String sequence, Listing listing) {
    this.name = name;
    this.sequence = sequence;
    latest = listing;
    proteins = listing.ids();
  }
}
