package org.peptigraph.core.mrna;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.peptigraph.core.InputException;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.io.Accessions;
import org.peptigraph.core.io.DecoyTag;
import org.peptigraph.core.io.ProteinLists;
import org.peptigraph.core.table.Row;
import org.peptigraph.core.table.Table;
import org.peptigraph.core.table.Tally;

/**
 * The proteins of a table with their evidence from the spectra. They are sorted by name, so that no
 * random draw depends on the order of the rows.
 *
 * @param decoysShowErrors false where no decoy group has a peptide of its own, as in a list of
 *     targets that names the decoys which share their peptides
 */
public record MsProteins(List<Protein> proteins, List<Group> groups, boolean decoysShowErrors) {
  /** A score counts as a log-odds if it gives the probability to within this. */
  private static final double AGREEMENT = 1e-6;

  /** Which columns hold what. All but the protein and the probability are -1 where absent. */
  public record Layout(
      int protein,
      int probability,
      int gene,
      int group,
      int groupProbability,
      int score,
      int decoy,
      int uniquePeptides) {}

  /**
   * A row that has a probability.
   *
   * @param row its position in the table, from 0
   * @param name one accession, or a list of them
   */
  public record Protein(
      int row, String name, String gene, double probability, double logOdds, boolean decoy) {
    List<String> accessions() {
      return ProteinLists.split(name);
    }
  }

  /** Proteins that the spectra cannot tell apart, and the log-odds that any of them is present. */
  public record Group(List<Integer> members, double logOdds, boolean decoy) {}

  private record Entry(
      Protein protein, String group, double groupLogOdds, boolean mayHaveOwnPeptide) {}

  /**
   * Reads a table.
   *
   * @param decoyTag as for {@link DecoyTag#resolve}; if given, it overrules the decoy column
   */
  public static MsProteins read(Table table, Layout layout, String decoyTag, Monitor monitor) {
    boolean byFlag = layout.decoy() >= 0 && decoyTag.isBlank();
    DecoyTag tag = byFlag ? DecoyTag.NONE : resolve(table, layout, decoyTag, monitor);
    List<Entry> entries = new ArrayList<>();
    Tally unscored = new Tally("Proteins left without a score because they have no probability");
    table.forEach(
        row -> {
          monitor.checkCancelled();
          String name = row.text(layout.protein());
          if (Double.isNaN(row.fraction(layout.probability()))) {
            unscored.add(name.isEmpty() ? row.where() : name);
            return;
          }
          List<String> accessions = ProteinLists.split(name);
          boolean decoy =
              byFlag
                  ? row.flag(layout.decoy())
                  : !accessions.isEmpty() && accessions.stream().allMatch(tag::matches);
          entries.add(entry(row, layout, entries.size() + (int) unscored.count(), decoy));
        });
    unscored.report(monitor);
    if (entries.stream().allMatch(entry -> entry.protein.decoy)) {
      throw new InputException("The protein table has no target protein with a probability.");
    }
    entries.sort(Comparator.comparing(entry -> entry.protein.name));
    List<Group> groups = group(entries);
    return new MsProteins(
        entries.stream().map(Entry::protein).toList(),
        groups,
        groups.stream().anyMatch(g -> g.decoy && entries.get(g.members.get(0)).mayHaveOwnPeptide));
  }

  public int size() {
    return proteins.size();
  }

  /** The positions of the proteins that are no decoys. */
  int[] targets() {
    return IntStream.range(0, size()).filter(i -> !proteins.get(i).decoy).toArray();
  }

  /** For each protein, whether it is a target with an accession in a column of the reference. */
  public boolean[] in(Table reference, int column, Monitor monitor) {
    List<String> listed = new ArrayList<>();
    reference.forEach(row -> listed.addAll(ProteinLists.split(row.text(column))));
    Accessions index = Accessions.of(listed);
    boolean[] found = new boolean[size()];
    List<String> names = new ArrayList<>();
    int matched = 0;
    for (int i : targets()) {
      monitor.checkCancelled();
      names.add(proteins.get(i).name);
      found[i] = proteins.get(i).accessions().stream().anyMatch(a -> index.findAll(a).length > 0);
      matched += found[i] ? 1 : 0;
    }
    index.report(matched, names, "target proteins", "the reference", monitor);
    return found;
  }

  private static DecoyTag resolve(Table table, Layout layout, String decoyTag, Monitor monitor) {
    List<String> accessions = new ArrayList<>();
    table.forEach(row -> accessions.addAll(ProteinLists.split(row.text(layout.protein()))));
    DecoyTag tag = DecoyTag.resolve(decoyTag, accessions);
    monitor.note("Decoy tag: " + tag.describe() + ".");
    if (tag.isPresent() && accessions.stream().noneMatch(tag::matches)) {
      monitor.warn("No protein has the decoy tag '" + tag.text() + "'.");
    }
    return tag;
  }

  private static Entry entry(Row row, Layout layout, int position, boolean decoy) {
    double own = row.fraction(layout.probability());
    double any = row.fraction(layout.groupProbability());
    double score = layout.score() < 0 ? Double.NaN : row.number(layout.score());
    String gene = layout.gene() < 0 ? "" : row.text(layout.gene());
    double groupLogOdds = logOdds(any > own ? any : own, score);
    double logOdds = any > own ? Math.min(Odds.logit(own), groupLogOdds) : groupLogOdds;
    return new Entry(
        new Protein(position, row.text(layout.protein()), gene, own, logOdds, decoy),
        layout.group() < 0 ? "" : row.text(layout.group()),
        groupLogOdds,
        layout.uniquePeptides() < 0 || !row.text(layout.uniquePeptides()).equals("0"));
  }

  /** Our own scores are log-odds, and still differ where probabilities round to 1. */
  private static double logOdds(double probability, double score) {
    boolean agrees = Math.abs(Odds.probability(score) - probability) < AGREEMENT;
    return agrees ? Math.max(-1e9, Math.min(1e9, score)) : Odds.logit(probability);
  }

  private static List<Group> group(List<Entry> entries) {
    Map<Object, List<Integer>> members = new LinkedHashMap<>();
    for (int i = 0; i < entries.size(); i++) {
      String group = entries.get(i).group;
      members.computeIfAbsent(group.isEmpty() ? i : group, key -> new ArrayList<>()).add(i);
    }
    return members.values().stream()
        .map(
            group ->
                new Group(
                    group,
                    group.stream()
                        .mapToDouble(i -> entries.get(i).groupLogOdds)
                        .max()
                        .orElseThrow(),
                    group.stream().allMatch(i -> entries.get(i).protein.decoy)))
        .toList();
  }
}
