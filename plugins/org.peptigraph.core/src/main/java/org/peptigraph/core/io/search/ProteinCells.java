package org.peptigraph.core.io.search;

import org.jspecify.annotations.Nullable;

/**
 * The cells of the PSM table that follow from a set of proteins, by the set's id; null where they
 * are missing. They are read in random order for every row, so they lie in flat arrays.
 */
final class ProteinCells {
  final @Nullable String[] proteins;
  final boolean[] isDecoy;
  final @Nullable String[] decoyProteins;
  final @Nullable String[] genes;

  ProteinCells(int sets) {
    proteins = new String[sets];
    isDecoy = new boolean[sets];
    decoyProteins = new String[sets];
    genes = new String[sets];
  }
}
