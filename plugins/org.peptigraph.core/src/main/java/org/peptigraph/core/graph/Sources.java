package org.peptigraph.core.graph;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.peptigraph.core.table.Cells;

/**
 * What is known of the proteins besides the matches. A protein's gene comes from the first of these
 * that names one: the gene table, the FASTA headers, the matches.
 *
 * @param genePattern finds the gene in a FASTA header, in place of the known styles; without a
 *     FASTA file, in the accession
 * @param mapPeptides whether peptides get their proteins from the FASTA file. They always do if no
 *     target match names a protein.
 */
public record Sources(
    List<Gene> geneTable,
    Optional<Path> fasta,
    Optional<Pattern> genePattern,
    boolean mapPeptides) {

  public static final Sources NONE =
      new Sources(List.of(), Optional.empty(), Optional.empty(), false);

  /** A protein in any spelling, and its gene, which is empty where it has none. */
  public record Gene(String protein, String name) {
    /**
     * Pairs proteins with a cell of genes. If that has one for each, with semicolons between them,
     * they pair in order; otherwise all of the proteins get the whole cell.
     */
    public static List<Gene> pair(List<String> proteins, String genes) {
      String[] names = genes.split(";", -1);
      List<Gene> pairs = new ArrayList<>();
      for (int i = 0; i < proteins.size(); i++) {
        String name = (names.length == proteins.size() ? names[i] : genes).strip();
        pairs.add(new Gene(proteins.get(i), Cells.isMissing(name) ? "" : name));
      }
      return pairs;
    }
  }

  public Sources {
    geneTable = List.copyOf(geneTable);
    if (mapPeptides && fasta.isEmpty()) {
      throw new IllegalArgumentException("Mapping peptides needs a FASTA file");
    }
  }
}
