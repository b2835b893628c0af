package org.peptigraph.core.io.search;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.peptigraph.core.InputException;
import org.peptigraph.core.io.PeptideSpelling;
import org.peptigraph.core.io.search.ProteinSet.Label;
import org.peptigraph.core.io.text.InputFile;
import org.peptigraph.core.table.Cells;
import org.peptigraph.core.table.ColumnRole;
import org.peptigraph.core.table.Tally;

/** Takes the matches of one file from its reader, by the rules that hold for every format. */
final class Intake {
  static final String DECOY_PREFIX = "DECOY_";

  final InputFile file;
  final ReadOptions options;
  final ProteinSets proteins;
  final Measures measures;
  final String defaultRun;

  /** The reader names the format. */
  String format = "";

  /** Opens the made-up accession of a decoy match that has none. */
  String decoyPrefix = DECOY_PREFIX;

  private final int index;
  private final StoredPsms store;
  private final Tallies tallies;
  private final Set<String> probabilities = new LinkedHashSet<>();
  private final Set<String> scores = new LinkedHashSet<>();
  private final Set<String> names = new LinkedHashSet<>();
  private final List<String> withoutProbability = new ArrayList<>();
  private Psm last = new Psm(0);
  private int originId;
  private long count;
  private long countWithProbability;
  private boolean hasQValues;

  /** What was skipped or changed, over all files, so that each reason gives one warning. */
  static final class Tallies {
    final Tally lowerRanks = new Tally("Hits below rank 1, skipped unless lower-ranks is set");
    final Tally noPeptide = new Tally("Rows skipped because they have no peptide");
    final Tally noProtein = new Tally("PSMs skipped because they have no protein");
    final Tally rejected = new Tally("Hits skipped because the search marks them as rejected");
    final Tally ambiguous =
        new Tally(
            "PSMs skipped because they list several peptides, but not which protein has which");
    final Tally madeUp =
        new Tally("Decoy PSMs without a protein, each given one named after its peptide");
    final Tally clamped = new Tally("PSMs whose PEP or probability was above 1, and is taken as 1");

    List<Tally> all() {
      return List.of(lowerRanks, noPeptide, noProtein, rejected, ambiguous, madeUp, clamped);
    }
  }

  Intake(Search search, int index, InputFile file, String defaultRun) {
    this.index = index;
    this.file = file;
    this.defaultRun = defaultRun;
    options = search.options;
    proteins = search.proteins;
    store = search.store;
    tallies = search.tallies;
    measures = new Measures(options);
  }

  Tallies tallies() {
    return tallies;
  }

  void add(Psm psm) {
    if (psm.rank > 1 && !options.keepLowerRanks()) {
      tallies.lowerRanks.add(file.where(psm.line));
      return;
    }
    String spelled = psm.sequence.isEmpty() ? psm.peptide : psm.sequence;
    if (spelled.isEmpty()) {
      tallies.noPeptide.add(file.where(psm.line));
      return;
    }
    psm.sequence = PeptideSpelling.bare(spelled);
    psm.peptide = PeptideSpelling.withoutFlanks(psm.peptide.isEmpty() ? spelled : psm.peptide);
    if (psm.sequence.isEmpty()) {
      throw new InputException(
          file.where(psm.line) + ": the peptide '" + Cells.shorten(spelled) + "' has no residues.");
    }
    if (psm.proteins.members().isEmpty() && psm.isLabelledDecoy) {
      tallies.madeUp.add(file.where(psm.line));
      psm.proteins = proteins.of(List.of(decoyPrefix + psm.sequence), Label.DECOY);
    } else if (psm.proteins.members().isEmpty() && !options.proteinsOptional()) {
      tallies.noProtein.add(file.where(psm.line));
      return;
    }
    if (psm.probability < 0 || psm.probability > 1) {
      tallies.clamped.add(file.where(psm.line));
      psm.probability = psm.probability < 0 ? 0 : 1;
    }
    account(psm);
    store.add(originId, psm);
  }

  private void account(Psm psm) {
    if (count == 0 || !psm.run.equals(last.run) || differ(psm.scoreMeasure, last.scoreMeasure)) {
      String score = psm.scoreMeasure.isKnown() ? psm.scoreMeasure.formula() : "";
      originId = store.originId(index, psm.run.isEmpty() ? defaultRun : psm.run, score);
      remember(psm.scoreMeasure, scores);
    }
    if (differ(psm.probabilityMeasure, last.probabilityMeasure)) {
      remember(psm.probabilityMeasure, probabilities);
    }
    if (!Double.isNaN(psm.probability)) {
      countWithProbability++;
    } else if (withoutProbability.size() < 3) {
      withoutProbability.add("line " + psm.line);
    }
    hasQValues |= !Double.isNaN(psm.qValue);
    count++;
    last = psm;
  }

  private static boolean differ(Measure a, Measure b) {
    return !a.name().equals(b.name()) || a.kind() != b.kind();
  }

  private void remember(Measure measure, Set<String> formulas) {
    if (measure.isKnown()) {
      formulas.add(measure.formula());
      names.add(ColumnRole.loose(measure.name()));
    }
  }

  /** Says what was read. */
  void finish() {
    for (String chosen :
        List.of(options.probabilityColumn(), options.pepColumn(), options.scoreColumn())) {
      if (count > 0 && !chosen.isEmpty() && !names.contains(ColumnRole.loose(chosen))) {
        file.monitor().warn(file.name() + ": no PSM has a value named '" + chosen + "'.");
      }
    }
    file.monitor()
        .note(
            file.name()
                + ": "
                + format
                + ", "
                + count
                + " PSMs"
                + (probabilities.isEmpty()
                    ? ""
                    : "; probability = " + String.join(", else ", probabilities))
                + (scores.isEmpty() ? "" : "; score = " + String.join(", else ", scores))
                + ".");
    if (count == 0) {
      file.monitor().warn(file.name() + " has no PSMs.");
    } else if (countWithProbability > 0 && countWithProbability < count) {
      file.monitor()
          .warn(
              file.name()
                  + ": PSMs whose probability is missing, although others have one: "
                  + (count - countWithProbability)
                  + " (first at "
                  + String.join("; ", withoutProbability)
                  + ").");
    }
  }

  /** Whether it has matches, and none of them has a probability. */
  boolean lacksProbabilities() {
    return count > 0 && countWithProbability == 0;
  }

  boolean hasQValues() {
    return hasQValues;
  }
}
