package org.peptigraph.core.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.table.Tally;

/**
 * Gives a graph's proteins their genes. A decoy protein gets a decoy gene, and decoys are as likely
 * to have a gene as targets are: else they could not stand for the false genes in a q-value.
 */
final class GeneAssignment {
  private final ProteinGraph graph;
  private final List<Protein> proteins;
  private final DecoyTags tags;
  private final Monitor monitor;

  /** By protein; empty for none, and without a decoy's tag. */
  private final String[] genes;

  private GeneAssignment(ProteinGraph graph, DecoyTags tags, Monitor monitor) {
    this.graph = graph;
    this.tags = tags;
    this.monitor = monitor;
    proteins = graph.proteins();
    genes = new String[proteins.size()];
    Arrays.fill(genes, "");
  }

  /** The graph with each protein's gene from the first source that has one. */
  static ProteinGraph assign(
      ProteinGraph graph, List<GeneSource> sources, DecoyTags tags, Monitor monitor) {
    if (sources.isEmpty() || graph.proteins().isEmpty()) {
      return graph;
    }
    GeneAssignment assignment = new GeneAssignment(graph, tags, monitor);
    List<String> shares = new ArrayList<>();
    for (GeneSource source : sources) {
      shares.add(assignment.take(source) + " from " + source.name());
    }
    monitor.note("Target proteins with a gene: " + String.join(", ", shares) + ".");
    assignment.warnOfMissing();
    assignment.completeDecoyGroups();
    assignment.balanceDecoys();
    return graph.withProteins(assignment.named());
  }

  /** Fills gaps from a source, and says for how many targets. */
  private int take(GeneSource source) {
    String[] offered = source.genes(proteins, tags, monitor);
    Tally overruled = new Tally("Proteins whose gene in " + source.name() + " is overruled");
    int taken = 0;
    for (int i = 0; i < genes.length; i++) {
      if (offered[i].isEmpty()) {
        continue;
      }
      if (genes[i].isEmpty()) {
        genes[i] = offered[i];
        taken += isDecoy(i) ? 0 : 1;
      } else if (!isDecoy(i) && !genes[i].equals(offered[i])) {
        overruled.add(proteins.get(i).accession() + ": " + genes[i] + ", not " + offered[i]);
      }
    }
    overruled.report(monitor);
    return taken;
  }

  private void warnOfMissing() {
    Tally missing = new Tally("Target proteins without a gene, which count towards none");
    for (int i = 0; i < genes.length; i++) {
      if (!isDecoy(i) && !hasGene(i)) {
        missing.add(proteins.get(i).accession());
      }
    }
    missing.report(monitor);
  }

  /**
   * A decoy gene that lacked some of its isoforms would score lower than a false target gene. So a
   * decoy without a gene joins that of the decoy in its group whose accession is most like its own.
   */
  private void completeDecoyGroups() {
    for (int group = 0; group < graph.groups().count(); group++) {
      int[] decoys = Arrays.stream(graph.groups().members(group)).filter(this::isDecoy).toArray();
      int[] known = Arrays.stream(decoys).filter(this::hasGene).toArray();
      for (int decoy : known.length == 0 ? known : decoys) {
        int place = Arrays.binarySearch(known, decoy);
        if (place < 0) {
          // Proteins are sorted by accession, so the likest is a neighbour.
          int before = known[Math.max(0, -place - 2)];
          int after = known[Math.min(known.length - 1, -place - 1)];
          genes[decoy] = genes[likeness(decoy, after) > likeness(decoy, before) ? after : before];
        }
      }
    }
  }

  /** The length of the common start of two different accessions. */
  private int likeness(int protein, int other) {
    return Arrays.mismatch(
        proteins.get(protein).accession().toCharArray(),
        proteins.get(other).accession().toCharArray());
  }

  /**
   * A source that lists only the targets that were seen knows the targets of few decoys. So decoy
   * groups without a gene are drawn, blind to their scores, and each is made a gene, until their
   * share with a gene is that of the target groups.
   */
  private void balanceDecoys() {
    boolean[] decoyGroups = graph.decoyGroups();
    int targets = 0;
    int targetsWithGene = 0;
    List<Integer> lacking = new ArrayList<>();
    for (int group = 0; group < decoyGroups.length; group++) {
      boolean isDecoy = decoyGroups[group];
      boolean hasGene =
          Arrays.stream(graph.groups().members(group))
              .anyMatch(i -> isDecoy(i) == isDecoy && hasGene(i));
      targets += isDecoy ? 0 : 1;
      targetsWithGene += !isDecoy && hasGene ? 1 : 0;
      if (isDecoy && !hasGene) {
        lacking.add(group);
      }
    }
    int decoys = decoyGroups.length - targets;
    int wanted = (int) Math.ceil(decoys * (double) targetsWithGene / Math.max(1, targets));
    int drawn = Math.max(0, wanted - (decoys - lacking.size()));
    Collections.shuffle(lacking, new Random(1));
    for (int group : lacking.subList(0, drawn)) {
      String gene = tags.strip(proteins.get(graph.groups().first(group)).accession());
      Arrays.stream(graph.groups().members(group)).forEach(i -> genes[i] = gene);
    }
    if (drawn > 0) {
      monitor.note(
          drawn + " decoy groups have no known gene, and each stands for one in the q-values.");
    }
  }

  private List<Protein> named() {
    Set<String> targetGenes = new HashSet<>();
    IntStream.range(0, genes.length)
        .filter(i -> !isDecoy(i))
        .forEach(i -> targetGenes.add(genes[i]));
    List<Protein> named = new ArrayList<>();
    for (int i = 0; i < genes.length; i++) {
      String gene = genes[i];
      if (isDecoy(i) && hasGene(i)) {
        do {
          gene = tags.main().apply(gene);
        } while (targetGenes.contains(gene));
      }
      named.add(new Protein(proteins.get(i).accession(), isDecoy(i), hasGene(i) ? gene : null));
    }
    return named;
  }

  private boolean isDecoy(int protein) {
    return proteins.get(protein).decoy();
  }

  private boolean hasGene(int protein) {
    return !genes[protein].isEmpty();
  }
}
