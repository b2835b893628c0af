package org.peptigraph.core.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.peptigraph.core.InputException;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.table.Tally;

/**
 * Gives peptides the proteins of a FASTA file in place of those that their matches name. No decoy
 * is lost on the way, since that would lower every q-value.
 */
final class PeptideMapper {
  private final Database database;
  private final DecoyTags tags;
  private final List<Protein> proteins;
  private final int[] idsOfEntries;
  private final boolean hasDecoys;
  private final Tally unplaced;
  private final Tally turned =
      new Tally("Decoy peptides that a target protein has too, and that now count as targets");
  private int placed;
  private int keptDecoys;

  private PeptideMapper(Database database, DecoyTags tags, List<Protein> proteins) {
    this.database = database;
    this.tags = tags;
    this.proteins = proteins;
    unplaced = new Tally("Peptides skipped because no protein of " + database.name() + " has them");
    Map<String, Integer> ids = new HashMap<>();
    for (int id = 0; id < proteins.size(); id++) {
      ids.putIfAbsent(proteins.get(id).accession(), id);
    }
    idsOfEntries =
        database.accessions().stream()
            .mapToInt(accession -> ids.computeIfAbsent(accession, this::add))
            .toArray();
    hasDecoys = Arrays.stream(idsOfEntries).anyMatch(this::isDecoy);
  }

  /** The peptides that have proteins afterwards. Proteins that are new join the catalog's list. */
  static List<Evidence> map(
      List<Evidence> peptides, Database database, ProteinCatalog.Resolved known, Monitor monitor) {
    PeptideMapper mapper = new PeptideMapper(database, known.tags(), known.proteins());
    List<Evidence> kept = new ArrayList<>(peptides.size());
    for (Evidence peptide : peptides) {
      monitor.checkCancelled();
      peptide.proteins = mapper.proteinsOf(peptide);
      if (peptide.proteins.length > 0) {
        kept.add(peptide);
      }
    }
    mapper.report(peptides, monitor);
    return kept;
  }

  private int[] proteinsOf(Evidence peptide) {
    int[] found = database.entriesWith(peptide.sequence);
    Arrays.setAll(found, i -> idsOfEntries[found[i]]);
    boolean wasDecoy = peptide.proteins.length == 0 ? peptide.decoy : areDecoys(peptide.proteins);
    if (found.length == 0) {
      return notFound(peptide, wasDecoy);
    }
    placed++;
    if (wasDecoy && !areDecoys(found)) {
      turned.add(peptide.name);
    }
    return hasDecoys
        ? found
        : IntStream.concat(
                Arrays.stream(found), Arrays.stream(peptide.proteins).filter(this::isDecoy))
            .toArray();
  }

  private void report(List<Evidence> peptides, Monitor monitor) {
    if (placed == 0 && unplaced.count() > 0) {
      throw new InputException(
          "None of the "
              + peptides.size()
              + " peptides, such as "
              + peptides.get(0).name
              + ", is in any protein of "
              + database.name()
              + ". Is it the database that was searched?");
    }
    monitor.note(
        placed
            + " of "
            + peptides.size()
            + " peptides are in "
            + database.name()
            + (keptDecoys == 0 ? "." : "; " + keptDecoys + " others stay with their decoys."));
    unplaced.report(monitor);
    turned.report(monitor);
  }

  private int[] notFound(Evidence peptide, boolean wasDecoy) {
    if (!wasDecoy) {
      unplaced.add(peptide.name);
      return new int[0];
    }
    keptDecoys++;
    if (peptide.proteins.length > 0) {
      return peptide.proteins;
    }
    proteins.add(new Protein(tags.main().apply(peptide.sequence), true, null));
    return new int[] {proteins.size() - 1};
  }

  private int add(String accession) {
    proteins.add(new Protein(accession, tags.matches(accession), null));
    return proteins.size() - 1;
  }

  private boolean isDecoy(int id) {
    return proteins.get(id).decoy();
  }

  private boolean areDecoys(int[] ids) {
    return Arrays.stream(ids).allMatch(this::isDecoy);
  }
}
