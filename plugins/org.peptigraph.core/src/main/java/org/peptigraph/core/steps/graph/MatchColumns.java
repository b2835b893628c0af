package org.peptigraph.core.steps.graph;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.peptigraph.core.InputException;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.graph.GraphBuilder;
import org.peptigraph.core.graph.GraphOptions;
import org.peptigraph.core.graph.Match;
import org.peptigraph.core.io.PsmColumns;
import org.peptigraph.core.step.Domain;
import org.peptigraph.core.step.Port;
import org.peptigraph.core.step.Setting;
import org.peptigraph.core.step.Settings;
import org.peptigraph.core.summary.MatchTable;
import org.peptigraph.core.table.Column;
import org.peptigraph.core.table.ColumnRole;
import org.peptigraph.core.table.NameColumns;
import org.peptigraph.core.table.Relay;
import org.peptigraph.core.table.Row;
import org.peptigraph.core.table.Table;
import org.peptigraph.core.table.Tally;

/** Finds the Graph Builder's columns in any table, and reads its rows as matches. */
final class MatchColumns {
  static final Port<Table> PSMS =
      Port.table(
          "psms",
          "PSMs",
          "From the Identification Reader, or any table with a peptide, its proteins, and a"
              + " probability or a posterior error probability (PEP).");

  private static final ColumnRole PEPTIDE =
      ColumnRole.of("peptide", "peptide", "sequence", "peptide sequence", "base sequence");
  private static final ColumnRole PROTEINS =
      ColumnRole.of(
          "protein",
          "proteins",
          "protein",
          "protein ids",
          "protein id",
          "protein accession",
          "accessions",
          "accession");
  private static final ColumnRole PROBABILITY =
      ColumnRole.of(
          "probability",
          "probability",
          "iprophet probability",
          "peptideprophet probability",
          "prob");
  private static final ColumnRole PEP =
      ColumnRole.of(
          "PEP",
          "pep",
          "posterior error prob",
          "posterior error probability",
          "percolator pep",
          "mokapot pep");
  private static final ColumnRole DECOY = ColumnRole.of("decoy", "decoy", "is decoy", "reverse");
  private static final ColumnRole MODIFIED =
      ColumnRole.of("modified peptide", "modified peptide", "modified sequence", "full sequence");
  private static final ColumnRole CHARGE = ColumnRole.of("charge", "charge", "precursor charge");

  static final Setting<String> PEPTIDE_COLUMN =
      column(
          "peptide-column", "Peptide column", PEPTIDE, "The sequence, in any engine's spelling.");
  static final Setting<String> PROTEIN_COLUMN =
      column(
          "protein-column",
          "Protein column",
          PROTEINS,
          "Accessions, with ; or , between them. Not needed with a FASTA file.");
  static final Setting<String> PROBABILITY_COLUMN =
      column("probability-column", "Probability column", PROBABILITY, "That the match is right.");
  static final Setting<String> PEP_COLUMN =
      column(
          "pep-column", "PEP column", PEP, "That the match is wrong, in place of a probability.");
  private static final Setting<String> DECOY_COLUMN =
      column(
          "decoy-column",
          "Decoy column",
          DECOY,
          "True for a decoy match. Not needed with a decoy tag.");
  static final Setting<String> MODIFIED_COLUMN =
      column(
          "modified-column",
          "Modified peptide column",
          MODIFIED,
          "Read if modified forms count apart.");
  static final Setting<String> CHARGE_COLUMN =
      column("charge-column", "Charge column", CHARGE, "Read if charge states count apart.");

  private static final Setting<String> GENE_COLUMN =
      column(
          "gene-column",
          "Gene column",
          GeneColumns.GENE,
          "One gene for each of the row's proteins, with ; between them, or one for all.");

  static final List<Setting<?>> SETTINGS =
      List.of(
          PEPTIDE_COLUMN,
          PROTEIN_COLUMN,
          PROBABILITY_COLUMN,
          PEP_COLUMN,
          DECOY_COLUMN,
          MODIFIED_COLUMN,
          CHARGE_COLUMN,
          GENE_COLUMN);

  /** Another program may have rounded a probability this far past 0 or 1. */
  private static final double ROUNDING = 1e-6;

  private final int peptide;
  private final int modified;
  private final int charge;
  private final int proteins;
  private final int probability;
  private final boolean isPep;
  private final int decoy;
  private final int decoyProteins;
  private final int genes;

  private final Set<String> markedDecoys = new HashSet<>();
  private final Tally noPeptide = new Tally("Rows skipped because they have no peptide");
  private final Tally noProbability = new Tally("Rows skipped because they have no probability");
  private final Tally noCharge = new Tally("Rows without a charge, which count as one more state");
  private final Tally clamped = new Tally("PEPs above 1 taken as 1");

  /** Throws if a column that is needed is not there. */
  MatchColumns(List<Column> columns, Settings settings, GraphOptions options) {
    peptide = PEPTIDE.require(columns, settings.get(PEPTIDE_COLUMN));
    proteins =
        settings.get(SourceSettings.FASTA).isBlank()
            ? PROTEINS.require(columns, settings.get(PROTEIN_COLUMN))
            : PROTEINS.find(columns, settings.get(PROTEIN_COLUMN));
    genes = GeneColumns.GENE.find(columns, settings.get(GENE_COLUMN));
    String chosen = settings.get(PROBABILITY_COLUMN);
    if (!chosen.isEmpty() && !settings.get(PEP_COLUMN).isEmpty()) {
      throw new InputException("Choose a probability column or a PEP column, but not both.");
    }
    int pep = chosen.isEmpty() ? PEP.find(columns, settings.get(PEP_COLUMN)) : -1;
    isPep = pep >= 0 && (!settings.get(PEP_COLUMN).isEmpty() || PROBABILITY.guess(columns) < 0);
    probability = isPep ? pep : PROBABILITY.require(columns, chosen);
    decoy = DECOY.find(columns, settings.get(DECOY_COLUMN));
    decoyProteins = ColumnRole.indexOf(columns, PsmColumns.DECOY_PROTEINS.name());
    modified =
        options.modificationsApart() ? MODIFIED.find(columns, settings.get(MODIFIED_COLUMN)) : -1;
    charge = options.chargesApart() ? CHARGE.require(columns, settings.get(CHARGE_COLUMN)) : -1;
  }

  /** With the rows at hand, a column of numbers gives way to one of names. */
  static MatchColumns of(Table table, Settings settings, GraphOptions options) {
    return new MatchColumns(
        table.columns(),
        settings
            .with(PEPTIDE_COLUMN, NameColumns.choose(PEPTIDE, table, settings.get(PEPTIDE_COLUMN)))
            .with(
                PROTEIN_COLUMN, NameColumns.choose(PROTEINS, table, settings.get(PROTEIN_COLUMN))),
        options);
  }

  MatchTable matches(Table table) {
    return new MatchTable(table, peptide, probability, isPep, decoy);
  }

  void read(Table table, GraphBuilder builder, Monitor monitor) {
    long[] rows = {0};
    Relay<Match> relay = new Relay<>(builder::addAll);
    table.forEach(
        row -> {
          if (++rows[0] % 16_384 == 0) {
            monitor.checkCancelled();
            monitor.progress(Math.max(0, (double) rows[0] / table.size()), "Collecting peptides");
          }
          read(row, relay);
        });
    relay.finish();
    markedDecoys.forEach(builder::markDecoys);
    if (rows[0] > 0 && noProbability.count() == rows[0]) {
      throw new InputException(
          "No match has a probability. Protein inference needs a probability or a PEP for each, or"
              + " a score and decoys to estimate one from. Rescore the search, for example with"
              + " Percolator.");
    }
    noPeptide.report(monitor);
    noProbability.report(monitor);
    if (noCharge.count() > 0
        && noCharge.count() == rows[0] - noPeptide.count() - noProbability.count()) {
      monitor.note("No match has a charge, so there are no charge states to count apart.");
    } else {
      noCharge.report(monitor);
    }
    clamped.report(monitor);
  }

  private void read(Row row, Relay<Match> relay) {
    String sequence = modified < 0 ? "" : row.text(modified);
    sequence = sequence.isEmpty() ? row.text(peptide) : sequence;
    double value = row.number(probability);
    if (sequence.isEmpty()) {
      noPeptide.add(row.where());
      return;
    }
    if (Double.isNaN(value)) {
      noProbability.add(sequence);
      return;
    }
    if (value < -ROUNDING || (value > 1 + ROUNDING && !isPep)) {
      throw row.error(probability, "is not a probability between 0 and 1");
    }
    if (value > 1 + ROUNDING) {
      clamped.add(row.where());
    }
    relay.add(
        new Match(
            sequence,
            charge < 0 ? 0 : charge(row, sequence),
            proteins < 0 ? "" : row.text(proteins),
            Math.max(0, Math.min(1, isPep ? 1 - value : value)),
            decoy >= 0 && row.flag(decoy),
            genes < 0 ? "" : row.text(genes)));
    String marked = decoyProteins < 0 ? "" : row.text(decoyProteins);
    if (!marked.isEmpty()) {
      markedDecoys.add(marked);
    }
  }

  private int charge(Row row, String sequence) {
    double value = row.number(charge);
    if (Double.isNaN(value)) {
      noCharge.add(sequence);
      return 0;
    }
    if (value != (int) value) {
      throw row.error(charge, "is not a whole number");
    }
    return (int) value;
  }

  private static Setting<String> column(String key, String label, ColumnRole role, String help) {
    return new Setting<>(key, label, "Columns", new Domain.ColumnOf(PSMS, role), "", help);
  }
}
