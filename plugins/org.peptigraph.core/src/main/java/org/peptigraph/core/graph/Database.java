package org.peptigraph.core.graph;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.peptigraph.core.InputException;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.io.Fasta;
import org.peptigraph.core.io.HeaderGenes;
import org.peptigraph.core.table.Cells;
import org.peptigraph.core.table.Tally;

/** One pass over a FASTA file: its entries' genes, and the entries that have each peptide. */
final class Database {
  private final String name;
  private final List<String> accessions = new ArrayList<>();
  private final List<String> genes = new ArrayList<>();
  private final List<String> organisms = new ArrayList<>();
  private final String[] peptides;
  private final Adjacency entriesOfPeptides;
  private String firstHeader = "";

  /**
   * Reads the file, keeping no sequence.
   *
   * @param wanted the bare peptides to look for, with L for I if the two are merged
   */
  Database(
      Path file,
      Optional<Pattern> pattern,
      List<String> wanted,
      boolean mergeIsoleucine,
      Monitor monitor) {
    name = String.valueOf(file.getFileName());
    peptides = wanted.stream().sorted().distinct().toArray(String[]::new);
    List<int[]> peptidesOfEntries = new ArrayList<>();
    PeptideIndex index = new PeptideIndex(peptides);
    Set<String> seen = new HashSet<>();
    Tally repeated = new Tally(name + ": entries merged with an earlier one of their accession");
    Fasta.read(
        file,
        monitor,
        entry -> {
          monitor.checkCancelled();
          if (accessions.size() % 4096 == 0) {
            monitor.progress(0, "Reading " + name);
          }
          if (!seen.add(entry.accession())) {
            repeated.add(entry.accession());
          }
          String sequence = entry.sequence();
          IntStream.Builder found = IntStream.builder();
          index.findIn(mergeIsoleucine ? sequence.replace('I', 'L') : sequence, found);
          peptidesOfEntries.add(GraphBuilder.ascending(found.build().toArray()));
          add(entry, pattern);
        });
    entriesOfPeptides =
        Adjacency.of(peptidesOfEntries.toArray(int[][]::new)).inverse(peptides.length);
    repeated.report(monitor);
    if (pattern.isPresent() && !hasGenes()) {
      throw new InputException(
          "The gene pattern '"
              + pattern.get()
              + "' finds nothing in any header of "
              + name
              + ". The first is '"
              + Cells.shorten(firstHeader)
              + "'.");
    }
    keepSpeciesApart(monitor);
  }

  String name() {
    return name;
  }

  /** By entry. */
  List<String> accessions() {
    return accessions;
  }

  /** The entries that have one of the wanted peptides. */
  int[] entriesWith(String peptide) {
    return entriesOfPeptides.get(Arrays.binarySearch(peptides, peptide));
  }

  boolean hasGenes() {
    return genes.stream().anyMatch(gene -> !gene.isEmpty());
  }

  List<Sources.Gene> genes() {
    List<Sources.Gene> pairs = new ArrayList<>();
    for (int i = 0; i < genes.size(); i++) {
      pairs.add(new Sources.Gene(accessions.get(i), genes.get(i)));
    }
    return pairs;
  }

  private void add(Fasta.Entry entry, Optional<Pattern> pattern) {
    String header = entry.header();
    firstHeader = accessions.isEmpty() ? header : firstHeader;
    accessions.add(entry.accession());
    genes.add(pattern.isPresent() ? HeaderGenes.of(header, pattern.get()) : HeaderGenes.of(header));
    organisms.add(pattern.isPresent() ? "" : HeaderGenes.organism(header));
  }

  /** Bovine albumin among the contaminants must not count for the human gene ALB. */
  private void keepSpeciesApart(Monitor monitor) {
    Map<String, Integer> sizes = new TreeMap<>();
    Map<String, String> firstOrganisms = new HashMap<>();
    Set<String> clashing = new HashSet<>();
    for (int i = 0; i < genes.size(); i++) {
      String organism = organisms.get(i);
      if (!organism.isEmpty() && !genes.get(i).isEmpty()) {
        sizes.merge(organism, 1, Integer::sum);
        if (!firstOrganisms.computeIfAbsent(genes.get(i), gene -> organism).equals(organism)) {
          clashing.add(genes.get(i));
        }
      }
    }
    if (clashing.isEmpty()) {
      return;
    }
    String main = Collections.max(sizes.entrySet(), Map.Entry.comparingByValue()).getKey();
    for (int i = 0; i < genes.size(); i++) {
      String organism = organisms.get(i);
      if (clashing.contains(genes.get(i)) && !organism.isEmpty() && !organism.equals(main)) {
        genes.set(i, genes.get(i) + " (" + organism + ")");
      }
    }
    monitor.note(
        "Gene names that several species of "
            + name
            + " use: "
            + clashing.size()
            + ". They carry the species in brackets, except for "
            + main
            + ".");
  }
}
