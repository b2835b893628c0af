package org.peptigraph.core.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.io.DecoyTag;
import org.peptigraph.core.io.ProteinLists;
import org.peptigraph.core.table.Tally;

/** The proteins that matches name, and which of them are decoys. */
final class ProteinCatalog {
  /** One distinct cell of accessions. Matches repeat few of them, so each is split once. */
  @SuppressWarnings("ArrayRecordComponent") // never compared or changed
  record Listing(String cell, boolean decoy, int[] ids) {}

  private final Map<String, Listing> targetListings = new HashMap<>();
  private final Map<String, Listing> decoyListings = new HashMap<>();

  // An accession gets one id from target matches and another from decoy matches.
  private final Map<String, Integer> targetIds = new HashMap<>();
  private final Map<String, Integer> decoyIds = new HashMap<>();
  private final List<String> accessions = new ArrayList<>();
  private final Set<String> marked = new HashSet<>();

  Listing listing(String cell, boolean decoy) {
    Map<String, Listing> listings = decoy ? decoyListings : targetListings;
    Listing listing = listings.get(cell);
    if (listing == null) {
      List<String> names = ProteinLists.split(cell);
      int[] ids = new int[names.size()];
      for (int i = 0; i < ids.length; i++) {
        ids[i] = id(names.get(i), decoy);
      }
      listing = new Listing(cell, decoy, ids);
      listings.put(cell, listing);
    }
    return listing;
  }

  void markDecoys(String cell) {
    marked.addAll(ProteinLists.split(cell));
  }

  /** The user's tag, or else the one that the accessions show. */
  DecoyTag tag(String userText) {
    DecoyTag tag = DecoyTag.resolve(userText, accessions);
    if (tag.isPresent() || !userText.isBlank()) {
      return tag;
    }
    List<String> targets = new ArrayList<>(targetIds.keySet());
    targets.removeIf(marked::contains);
    List<String> decoys = new ArrayList<>(accessions);
    decoys.removeIf(name -> !decoyIds.containsKey(name) && !marked.contains(name));
    return DecoyTag.derive(decoys, targets);
  }

  /** The protein of each id. */
  Protein[] proteins(DecoyTag tag, Monitor monitor) {
    Tally renamed =
        new Tally(
            "Proteins of both target and decoy matches, whose decoys were named "
                + tag.apply("NAME"));
    Protein[] proteins = new Protein[accessions.size()];
    for (int id = 0; id < proteins.length; id++) {
      String name = accessions.get(id);
      boolean decoy = tag.matches(name) || marked.contains(name) || !targetIds.containsKey(name);
      // Separate target and decoy searches can leave both with the same names.
      if (!decoy && !tag.isPresent() && decoyIds.getOrDefault(name, -1) == id) {
        renamed.add(name);
        proteins[id] = new Protein(tag.apply(name), true, null);
      } else {
        proteins[id] = new Protein(name, decoy, null);
      }
    }
    renamed.report(monitor);
    return proteins;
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
