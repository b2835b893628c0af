package org.peptigraph.core.io.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.peptigraph.core.InputException;
import org.peptigraph.core.io.DecoyTag;
import org.peptigraph.core.io.PeptideSpelling;
import org.peptigraph.core.io.search.Measure.Kind;
import org.peptigraph.core.io.search.ProteinSet.Label;
import org.peptigraph.core.io.search.ProteinSet.Member;
import org.peptigraph.core.io.text.InputFile;
import org.peptigraph.core.table.Cells;
import org.peptigraph.core.table.ColumnRole;

/** Takes the matches of one file from its reader, by the rules that hold for every format. */
final class Intake {
  static final String DECOY_PREFIX = "DECOY_";

  final InputFile file;
  final ReadOptions options;
  final ProteinSets proteins;
  final Measures measures;
  final String defaultRun;
  final Tallies tallies;
  final Experiments experiments;

  /** The reader names the format. */
  String format = "";

  View view = View.MATCHES;

  /** Null unless the file is a table. */
  @Nullable Dialect dialect;

  /** Says which columns were read; empty where there is no choice. */
  String columns = "";

  /** Whether its name says decoy, and another file has the same name without that. */
  boolean hasTwin;

  /** Whether all of its matches are decoys, whatever their proteins are called. */
  boolean holdsDecoys;

  final Probabilities values = new Probabilities();

  /** Whether Peptigraph wrote the file. */
  boolean isOurs;

  /** Whether only the first matches are looked at, and none is kept. */
  boolean isPreview;

  /** Sees each match that is fit to keep, and says whether to keep it. */
  Predicate<Psm> gate = psm -> true;

  /** Opens the made-up accession of a decoy match that has none. */
  String decoyPrefix = DECOY_PREFIX;

  private final int index;
  private final StoredPsms store;

  private final Set<String> probabilities = new LinkedHashSet<>();
  private final Set<String> scores = new LinkedHashSet<>();
  private final Set<String> names = new LinkedHashSet<>();
  private final List<String> withoutProbability = new ArrayList<>();
  private final BitSet proteinSets = new BitSet();
  private Psm last = new Psm(0);
  private int originId;
  private long count;
  private long countWithProbability;
  private boolean hasQValues;
  private boolean namesRuns;

  /** Whether, so far, each protein is just its peptide, as in the output of Prosit. */
  private boolean namesPeptides = true;

  private final Map<Integer, Integer> asDecoys = new HashMap<>();

  Intake(Matches search, InputFile file, String defaultRun) {
    index = search.files.size();
    this.file = file;
    this.defaultRun = defaultRun;
    options = search.options;
    proteins = search.proteins;
    store = search.store;
    tallies = search.tallies;
    measures = new Measures(options);
    experiments = search.experiments;
  }

  /** The protein of this accession, or none: a FASTA header may lack one. */
  List<Member> named(String accession, Label label, long line) {
    if (accession.isEmpty()) {
      tallies.nameless.add(file.where(line));
      return List.of();
    }
    return List.of(proteins.member(accession, label));
  }

  void add(Psm psm) {
    if (psm.rank > 1 && !options.keepLowerRanks()) {
      tallies.lowerRanks.add(file.where(psm.line));
      return;
    }
    if (psm.isCrossLinked) {
      tallies.crossLinks.add(file.where(psm.line));
      return;
    }
    String spelled = psm.sequence.isEmpty() ? psm.peptide : psm.sequence;
    if (spelled.isEmpty()) {
      tallies.noPeptide.add(file.where(psm.line));
      return;
    }
    psm.sequence = PeptideSpelling.bare(spelled);
    String peptide = psm.peptide.isEmpty() ? spelled : psm.peptide;
    psm.peptide =
        peptide.equals(psm.sequence) ? psm.sequence : PeptideSpelling.withoutFlanks(peptide);
    if (psm.sequence.isEmpty()) {
      throw new InputException(
          file.where(psm.line) + ": the peptide '" + Cells.shorten(spelled) + "' has no residues.");
    }
    boolean lacksProteins = psm.proteinSetId == ProteinSet.EMPTY.id();
    if (lacksProteins && psm.isLabelledDecoy) {
      tallies.madeUp.add(file.where(psm.line));
      psm.proteinSetId = proteins.of(List.of(decoyPrefix + psm.sequence), Label.DECOY).id();
    } else if (lacksProteins && !options.proteinsOptional()) {
      tallies.noProtein.add(file.where(psm.line));
      return;
    }
    clamp(psm);
    checkProteins(psm);
    if (gate.test(psm)) {
      account(psm);
      psm.originId = originId;
      store.add(psm);
    }
  }

  private void clamp(Psm psm) {
    if (psm.probabilityMeasure.kind() == Kind.CONFIDENCE
        && psm.probability > 1 + Measure.ROUNDING) {
      values.arePercentages = true;
    } else if (psm.probability < 0 || psm.probability > 1) {
      boolean wasNegative =
          psm.probabilityMeasure.isPep() == (psm.probability > 1)
              && psm.probabilityMeasure.kind() != Kind.LOG10_PEP;
      (wasNegative ? tallies.rounded : tallies.clamped).add(file.where(psm.line));
      psm.probability = psm.probability < 0 ? 0 : 1;
    }
  }

  /** Mends what the file's name, or the peptide, says against the proteins of a match. */
  private void checkProteins(Psm psm) {
    if (namesPeptides) {
      List<Member> members = proteins.get(psm.proteinSetId).members();
      namesPeptides =
          members.size() == 1
              && PeptideSpelling.bare(members.get(0).accession).endsWith(psm.sequence);
    }
    if (holdsDecoys && !options.decoyTag().strip().equalsIgnoreCase("none")) {
      int id = asDecoys.computeIfAbsent(psm.proteinSetId, this::asDecoy);
      if (id != psm.proteinSetId) {
        tallies.untagged.add(file.where(psm.line));
        psm.proteinSetId = id;
      }
    } else if (namesPeptides
        && options.proteinsOptional()
        && !psm.isLabelledDecoy
        && proteins.get(psm.proteinSetId).members().get(0).accession.equals(psm.sequence)) {
      // The FASTA file will give the proteins.
      psm.proteinSetId = ProteinSet.EMPTY.id();
    }
  }

  /** The set itself if a tag or a label speaks for it; else its proteins as decoys. */
  private int asDecoy(int id) {
    List<Member> members = proteins.get(id).members();
    List<String> names = members.stream().map(member -> member.accession).toList();
    DecoyTag tag = DecoyTag.resolve(options.decoyTag(), names);
    boolean isSettled =
        members.stream()
            .anyMatch(member -> member.label != Label.NONE || tag.matches(member.accession));
    return isSettled ? id : proteins.of(names, Label.NAMESAKE).id();
  }

  private void account(Psm psm) {
    if (count == 0
        || !psm.run.equals(last.run)
        || !psm.sample.equals(last.sample)
        || differ(psm.scoreMeasure, last.scoreMeasure)) {
      String score = psm.scoreMeasure.isKnown() ? psm.scoreMeasure.formula() : "";
      originId = store.originId(index, psm.run.isEmpty() ? defaultRun : psm.run, psm.sample, score);
      remember(psm.scoreMeasure, scores);
      namesRuns |= !psm.run.isEmpty();
    }
    if (differ(psm.probabilityMeasure, last.probabilityMeasure)) {
      remember(psm.probabilityMeasure, probabilities);
    }
    if (!Double.isNaN(psm.probability)) {
      countWithProbability++;
      values.add(psm);
    } else if (withoutProbability.size() < 3) {
      withoutProbability.add("line " + psm.line);
    }
    proteinSets.set(psm.proteinSetId);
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

  /** Goes on from the count of PSMs, to say where their values came from. */
  String sources() {
    return (probabilities.isEmpty() || values.isRejected()
            ? ""
            : "; probability = "
                + String.join(", else ", probabilities)
                + (values.arePercentages ? " / 100" : ""))
        + (scores.isEmpty() ? "" : "; score = " + String.join(", else ", scores));
  }

  long count() {
    return count;
  }

  boolean namesRuns() {
    return namesRuns;
  }

  /** Warns of what the file lacks. */
  void finish() {
    for (String chosen :
        List.of(options.probabilityColumn(), options.pepColumn(), options.scoreColumn())) {
      if (count > 0 && !chosen.isEmpty() && !names.contains(ColumnRole.loose(chosen))) {
        file.monitor().warn(file.name() + ": no PSM has a value named '" + chosen + "'.");
      }
    }
    if (count > 0 && namesPeptides && !options.proteinsOptional()) {
      file.monitor()
          .warn(
              file.name()
                  + ": the proteins are only the peptides again. Give the searched FASTA file with"
                  + " fasta and map-peptides, to find the real ones.");
    }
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

  /** Decoys that pass for targets would spoil every estimate of error. */
  void checkDecoys(ProteinCells cells) {
    if (count > 0
        && RunNames.isOfDecoys(file.path())
        && proteinSets.stream().noneMatch(id -> cells.isDecoy[id])) {
      file.monitor()
          .warn(
              file.name()
                  + " is named as a file of decoys, but none of its PSMs is known as one. Set the"
                  + " decoy tag.");
    }
  }

  /** The ids of the sets of proteins that its matches have. */
  BitSet proteinSets() {
    return proteinSets;
  }

  /** Whether it has matches, and none of them has a probability that can be believed. */
  boolean lacksProbabilities() {
    return count > 0 && (countWithProbability == 0 || values.isRejected());
  }

  boolean hasQValues() {
    return hasQValues;
  }
}
