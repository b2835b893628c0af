package org.peptigraph.core.proteins;

import static org.peptigraph.core.proteins.ProteinRole.CONTAMINANT;
import static org.peptigraph.core.proteins.ProteinRole.DECOY;
import static org.peptigraph.core.proteins.ProteinRole.FURTHER_PROTEINS;
import static org.peptigraph.core.proteins.ProteinRole.GENE;
import static org.peptigraph.core.proteins.ProteinRole.GROUP;
import static org.peptigraph.core.proteins.ProteinRole.OWN_PROBABILITY;
import static org.peptigraph.core.proteins.ProteinRole.PEP;
import static org.peptigraph.core.proteins.ProteinRole.PEPTIDES;
import static org.peptigraph.core.proteins.ProteinRole.PROBABILITY;
import static org.peptigraph.core.proteins.ProteinRole.PROTEIN;
import static org.peptigraph.core.proteins.ProteinRole.Q_VALUE;
import static org.peptigraph.core.proteins.ProteinRole.RESOLUTION;
import static org.peptigraph.core.proteins.ProteinRole.SCORE;
import static org.peptigraph.core.proteins.ProteinRole.UNIQUE_PEPTIDES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.peptigraph.core.io.ProteinLists;
import org.peptigraph.core.proteins.ScoredGroup.Sharing;
import org.peptigraph.core.table.Cells;
import org.peptigraph.core.table.Row;

/**
 * A row of a protein table.
 *
 * @param name the protein cell as it stands: one accession, or a list of them
 * @param group the group cell; empty where there is none, as are gene and resolution
 * @param probability the protein's own, or else its group's; NaN where there is none
 * @param uniquePeptides NaN where the table does not say
 * @param posteriorShare NaN unless the recommended model made the row
 * @param claim what the row says about its group
 */
public record ProteinRow(
    List<@Nullable Object> cells,
    String name,
    String group,
    String gene,
    String resolution,
    boolean isContaminant,
    double probability,
    double uniquePeptides,
    double posteriorShare,
    ScoredGroup claim) {
  /** Rounding in another tool may carry a probability this far past 0 or 1. */
  private static final double SLACK = 1e-6;

  private static final Pattern COUNT = Pattern.compile("[0-9]+(\\.0*)?");

  static ProteinRow read(Row row, ProteinLayout layout, ProteinChoices choices) {
    @Nullable Object[] cells = new Object[row.columns().size()];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = row.cell(i);
    }
    String name = row.text(layout.at(PROTEIN));
    List<String> accessions = new ArrayList<>(ProteinLists.split(name));
    accessions.addAll(ProteinLists.split(text(row, layout.at(FURTHER_PROTEINS))));
    double score = row.number(layout.at(SCORE));
    double any =
        layout.has(PEP) ? 1 - fraction(row, layout.at(PEP)) : fraction(row, layout.at(PROBABILITY));
    double own = fraction(row, layout.at(OWN_PROBABILITY));
    boolean choseCounts = choices.has(PEPTIDES) || choices.has(UNIQUE_PEPTIDES);
    double unique = count(row, layout.at(UNIQUE_PEPTIDES), choseCounts);
    double shared = count(row, layout.at(PEPTIDES), choseCounts) - unique;
    return new ProteinRow(
        Arrays.asList(cells),
        name,
        text(row, layout.at(GROUP)),
        text(row, layout.at(GENE)),
        text(row, layout.at(RESOLUTION)),
        Cells.flag(text(row, layout.at(CONTAMINANT))).orElse(false),
        Double.isNaN(own) ? any : own,
        unique,
        fraction(row, layout.at(ProteinRole.POSTERIOR_SHARE)),
        new ScoredGroup(
            accessions,
            layout.lowestIsBest() ? -score : score,
            any,
            qValue(row, layout.at(Q_VALUE)),
            layout.has(DECOY) && row.flag(layout.at(DECOY)),
            Double.isNaN(shared)
                ? Sharing.UNKNOWN
                : shared > 0 ? Sharing.SHARED : Sharing.UNSHARED));
  }

  public List<String> accessions() {
    return claim.accessions();
  }

  /** Whether it has a protein and a score. */
  boolean isUsable() {
    return !accessions().isEmpty() && !Double.isNaN(claim.score());
  }

  /** Equal for the rows of one group. A decoy known only by its flag may have its target's name. */
  String key() {
    return group.isEmpty() ? claim.isDecoy() + " " + name : "group " + group;
  }

  private static String text(Row row, int column) {
    String text = column < 0 ? "" : row.text(column);
    return Cells.isMissing(text) ? "" : text;
  }

  private static double fraction(Row row, int column) {
    double value = column < 0 ? Double.NaN : row.number(column);
    if (value < -SLACK || value > 1 + SLACK) {
      throw row.error(column, "is not between 0 and 1");
    }
    return Math.max(0, Math.min(1, value));
  }

  /** Tools that divide decoys by targets go above 1 at the end of their lists. */
  private static double qValue(Row row, int column) {
    double value = column < 0 ? Double.NaN : row.number(column);
    if (value < 0) {
      throw row.error(column, "is negative");
    }
    return value;
  }

  /** A column that was only guessed may hold the peptides themselves. */
  private static double count(Row row, int column, boolean isChosen) {
    return column >= 0 && (isChosen || isCount(row, column)) ? row.number(column) : Double.NaN;
  }

  private static boolean isCount(Row row, int column) {
    return row.cell(column) instanceof Integer whole
        ? whole >= 0
        : COUNT.matcher(row.text(column)).matches();
  }
}
