package org.peptigraph.core.io.search;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.io.DecoyTag;
import org.peptigraph.core.io.PsmColumns;
import org.peptigraph.core.io.search.ProteinSet.Label;
import org.peptigraph.core.io.search.ProteinSet.Member;

/** Decides which proteins are decoys: those with a tag, and those that a file labels so. */
final class Decoys {
  private final ProteinSets proteins;
  private final Set<String> accessions = new LinkedHashSet<>();
  private final Set<String> tagged = new LinkedHashSet<>();

  /** Labelled as decoys somewhere, and without a tag. */
  private final Set<String> labelled = new LinkedHashSet<>();

  private final List<DecoyTag> tags = new ArrayList<>();

  /** Whether decoys go by the accessions of their targets, and so need new ones. */
  private final boolean sharesNames;

  Decoys(ProteinSets proteins, String userTag, Monitor monitor) {
    this.proteins = proteins;
    List<ProteinSet> sets = proteins.all();
    for (ProteinSet set : sets) {
      for (Member member : set.members()) {
        accessions.add(member.accession);
        if (member.label == Label.DECOY) {
          labelled.add(member.accession);
        }
      }
    }
    if (userTag.isBlank()) {
      tags.addAll(DecoyTag.detectAll(accessions));
    } else {
      tags.add(DecoyTag.resolve(userTag, accessions));
    }
    tags.removeIf(tag -> !tag.isPresent());
    for (DecoyTag tag : tags) {
      for (String accession : accessions) {
        if (tag.matches(accession)) {
          tagged.add(accession);
        }
      }
    }
    if (tagged.isEmpty() && !tags.isEmpty()) {
      monitor.warn("No accession has the decoy tag '" + userTag.strip() + "'.");
      tags.clear();
    }
    labelled.removeAll(tagged);
    sharesNames = !labelled.isEmpty() && sets.stream().anyMatch(this::isTargetOfDecoys);
    if (sharesNames) {
      monitor.warn(
          "Decoys have the same accessions as targets, so they are renamed, as in "
              + mainTag().apply(labelled.iterator().next())
              + ".");
    } else if (!labelled.isEmpty()) {
      List<String> others = accessions.stream().filter(name -> !labelled.contains(name)).toList();
      tags.add(DecoyTag.derive(labelled, others));
      tags.removeIf(tag -> !tag.isPresent());
    }
  }

  /** Whether a match is labelled a target although other matches call all its proteins decoys. */
  private boolean isTargetOfDecoys(ProteinSet set) {
    for (Member member : set.members()) {
      if (member.label != Label.TARGET || !labelled.contains(member.accession)) {
        return false;
      }
    }
    return !set.isEmpty();
  }

  /** The commonest tag, or NONE. */
  DecoyTag mainTag() {
    return tags.isEmpty() ? DecoyTag.NONE : tags.get(0);
  }

  String describe() {
    int decoys = tagged.size() + labelled.size();
    if (decoys == 0) {
      return "No decoys were found.";
    }
    String how = tags.stream().map(DecoyTag::describe).collect(Collectors.joining(", "));
    if (!labelled.isEmpty()) {
      how = "the search's own labels" + (how.isEmpty() ? "" : "; " + how);
    }
    return "Decoys: " + decoys + " proteins (" + how + ").";
  }

  ProteinCells cells() {
    List<ProteinSet> sets = proteins.all();
    ProteinCells cells = new ProteinCells(sets.size());
    for (ProteinSet set : sets) {
      if (!set.isEmpty()) {
        fill(cells, set);
      }
    }
    return cells;
  }

  private void fill(ProteinCells cells, ProteinSet set) {
    Set<String> names = new LinkedHashSet<>();
    List<String> decoys = new ArrayList<>();
    List<String> genes = new ArrayList<>();
    boolean hasGene = false;
    for (Member member : set.members()) {
      boolean isLabelled =
          labelled.contains(member.accession) && (!sharesNames || member.label == Label.DECOY);
      boolean isRenamed = isLabelled && sharesNames;
      String name = isRenamed ? mainTag().apply(member.accession) : member.accession;
      if (names.add(name)) {
        if (isLabelled || tagged.contains(name)) {
          decoys.add(name);
        }
        String gene = proteins.gene(name);
        genes.add(gene);
        hasGene |= !gene.isEmpty();
      }
    }
    int id = set.id();
    cells.proteins[id] = String.join(PsmColumns.SEPARATOR, names);
    cells.isDecoy[id] = decoys.size() == names.size();
    if (!cells.isDecoy[id] && !decoys.isEmpty()) {
      cells.decoyProteins[id] = String.join(PsmColumns.SEPARATOR, decoys);
    }
    cells.genes[id] = hasGene ? String.join(PsmColumns.SEPARATOR, genes) : null;
  }
}
