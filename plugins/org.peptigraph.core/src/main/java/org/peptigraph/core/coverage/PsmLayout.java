package org.peptigraph.core.coverage;

import java.util.List;
import org.peptigraph.core.io.DecoyTag;
import org.peptigraph.core.io.ProteinLists;
import org.peptigraph.core.table.ColumnRole;
import org.peptigraph.core.table.Row;

/** Which columns of a table of PSMs hold what. All but the peptide are -1 where absent. */
public record PsmLayout(
    int run,
    int spectrum,
    int peptide,
    int qValue,
    int score,
    int probability,
    int decoy,
    int proteins) {

  private static final ColumnRole ERROR_PROBABILITY =
      ColumnRole.of("PEP", "pep", "posterior error prob", "posterior error probability");

  String runOf(Row row) {
    return run < 0 ? "" : row.text(run);
  }

  double qValueOf(Row row) {
    return row.fraction(qValue);
  }

  /** A column that is named as a PEP is turned round. */
  double probabilityOf(Row row) {
    double value = row.fraction(probability);
    boolean isPep =
        probability >= 0 && ERROR_PROBABILITY.guess(List.of(row.columns().get(probability))) == 0;
    return isPep ? 1 - value : value;
  }

  /** The probability stands in where the row has no score. */
  double scoreOf(Row row) {
    double value = score < 0 ? Double.NaN : row.number(score);
    return Double.isNaN(value) ? probabilityOf(row) : value;
  }

  /** By the flag, or without that column by a usual tag on every protein. */
  boolean isDecoy(Row row) {
    if (decoy >= 0) {
      return row.flag(decoy);
    }
    List<String> names = proteins < 0 ? List.of() : ProteinLists.split(row.text(proteins));
    return !names.isEmpty()
        && names.stream().allMatch(name -> DecoyTag.detect(List.of(name)).isPresent());
  }

  /** The place of the row's spectrum in its run, or -1. */
  int scanOf(Row row) {
    return spectrum < 0 ? -1 : ScanNumbers.of(row.text(spectrum));
  }
}
