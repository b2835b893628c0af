package org.peptigraph.core.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.io.DecoyTag;
import org.peptigraph.core.io.HeaderGenes;
import org.peptigraph.core.io.ProteinLists;
import org.peptigraph.core.table.Tally;

/** The proteins that matches name, their genes, and which of them are decoys. */
final class ProteinCatalog {
  /** One distinct cell of accessions. Matches repeat few of them, so each is split once. */
  @SuppressWarnings("ArrayRecordComponent") // never compared or changed
  record Listing(String cell, boolean decoy, String genes, int[] ids) {}

  /** The protein of each id, and the tags that told the decoys. */
  record Resolved(List<Protein> proteins, DecoyTags tags) {}

  private final Map<String, Listing> targetListings = new HashMap<>();
  private final Map<String, Listing> decoyListings = new HashMap<>();

  // An accession gets one id from target matches and another from decoy matches.
  private final Map<String, Integer> targetIds = new HashMap<>();
  private final Map<String, Integer> decoyIds = new HashMap<>();
  private final List<String> accessions = new ArrayList<>();
  private final Set<String> marked = new HashSet<>();
  private final Set<Sources.Gene> genes = new HashSet<>();
  private final Tally unpaired =
      new Tally("Lists of genes skipped because they do not pair with their proteins");

  Listing listing(Match match) {
    Map<String, Listing> listings = match.decoy() ? decoyListings : targetListings;
    Listing listing = listings.get(match.proteins());
    if (listing == null || !listing.genes.equals(match.genes())) {
      List<String> names = ProteinLists.split(match.proteins(), this::described);
      int[] ids = new int[names.size()];
      for (int i = 0; i < ids.length; i++) {
        ids[i] = id(names.get(i), match.decoy());
      }
      if (!match.genes().isEmpty()) {
        nameGenes(names, match.genes());
      }
      listing = new Listing(match.proteins(), match.decoy(), match.genes(), ids);
      listings.put(match.proteins(), listing);
    }
    return listing;
  }

  void markDecoys(String cell) {
    marked.addAll(ProteinLists.split(cell));
  }

  boolean hasTargets() {
    return !targetIds.isEmpty();
  }

  /** The genes that the matches name, in no order. */
  List<Sources.Gene> genes(Monitor monitor) {
    unpaired.report(monitor);
    return List.copyOf(genes);
  }

  /**
   * Tells the decoys.
   *
   * @param userTag empty to take those that the accessions show
   * @param more accessions from elsewhere that the tags are to serve as well
   */
  Resolved resolve(String userTag, List<String> more, Monitor monitor) {
    DecoyTags tags = tags(userTag, more, monitor);
    // Separate target and decoy searches can leave both with the same names.
    Tally shared =
        new Tally(
            "Proteins of both target and decoy matches, so that decoys were named "
                + tags.main().apply("NAME"));
    if (accessions.stream().noneMatch(tags::matches)) {
      decoyIds.keySet().stream().filter(this::isTarget).sorted().forEach(shared::add);
    }
    shared.report(monitor);
    List<Protein> proteins = new ArrayList<>();
    for (int id = 0; id < accessions.size(); id++) {
      String name = accessions.get(id);
      proteins.add(
          shared.count() > 0 && decoyIds.getOrDefault(name, -1) == id && !marked.contains(name)
              ? new Protein(tags.main().apply(name), true, null)
              : new Protein(name, tags.matches(name) || !isTarget(name), null));
    }
    boolean addsTag = shared.count() > 0 && tags.all().isEmpty();
    DecoyTag added = new DecoyTag(DecoyTag.NONE.apply(""), DecoyTag.Place.PREFIX);
    return new Resolved(proteins, addsTag ? new DecoyTags(List.of(added)) : tags);
  }

  private DecoyTags tags(String userTag, List<String> more, Monitor monitor) {
    List<String> all = new ArrayList<>(accessions);
    all.addAll(more);
    if (!userTag.isBlank()) {
      DecoyTag tag = DecoyTag.resolve(userTag, all);
      boolean matches = all.stream().anyMatch(tag::matches);
      if (tag.isPresent() && !matches && !all.isEmpty()) {
        monitor.warn("No accession has the decoy tag '" + userTag.strip() + "'.");
      }
      return new DecoyTags(matches ? List.of(tag) : List.of());
    }
    List<DecoyTag> usual = DecoyTag.detectAll(all);
    if (!usual.isEmpty()) {
      return new DecoyTags(usual);
    }
    List<String> decoys = new ArrayList<>(accessions);
    decoys.removeIf(name -> !decoyIds.containsKey(name) && !marked.contains(name));
    DecoyTag tag = DecoyTag.derive(decoys, accessions.stream().filter(this::isTarget).toList());
    return new DecoyTags(tag.isPresent() ? List.of(tag) : List.of());
  }

  private boolean isTarget(String accession) {
    return targetIds.containsKey(accession) && !marked.contains(accession);
  }

  private void nameGenes(List<String> names, String cell) {
    List<Sources.Gene> pairs = Sources.Gene.pair(names, cell);
    if (pairs.stream().anyMatch(pair -> pair.name().contains(";"))) {
      unpaired.add(cell);
    } else {
      pairs.forEach(this::addGene);
    }
  }

  private void described(String header) {
    addGene(new Sources.Gene(ProteinLists.accession(header), HeaderGenes.of(header)));
  }

  private void addGene(Sources.Gene gene) {
    if (!gene.name().isEmpty()) {
      genes.add(gene);
    }
  }

  private int id(String accession, boolean decoy) {
    return (decoy ? decoyIds : targetIds)
        .computeIfAbsent(
            accession,
            name -> {
              accessions.add(name);
              return accessions.size() - 1;
            });
  }
}
