package org.peptigraph.core.io.search;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.io.PsmColumns;
import org.peptigraph.core.table.Column;
import org.peptigraph.core.table.ColumnRole;
import org.peptigraph.core.table.Row;
import org.peptigraph.core.table.Table;

/** The stored matches as the columns of {@link PsmColumns#ALL}. */
final class PsmTable implements Table {
  private static final int PEPTIDE = indexOf(PsmColumns.PEPTIDE);
  private static final int PROTEINS = indexOf(PsmColumns.PROTEINS);
  private static final int DECOY_PROTEINS = indexOf(PsmColumns.DECOY_PROTEINS);
  private static final int GENES = indexOf(PsmColumns.GENES);
  private static final int RUN = indexOf(PsmColumns.RUN);
  private static final int SAMPLE = indexOf(PsmColumns.SAMPLE);
  private static final int PROBABILITY = indexOf(PsmColumns.PROBABILITY);
  private static final int Q_VALUE = indexOf(PsmColumns.Q_VALUE);
  private static final int DECOY = indexOf(PsmColumns.DECOY);
  private static final int CONTAMINANT = indexOf(PsmColumns.CONTAMINANT);

  private final StoredPsms psms;
  private final ProteinCells proteins;
  private final List<ToDoubleFunction<StoredPsms.Cursor>> probabilities;

  PsmTable(StoredPsms psms, ProteinCells proteins, Estimation.Sources sources) {
    this.psms = psms;
    this.proteins = proteins;
    probabilities = sources.byOrigin();
  }

  @Override
  public List<Column> columns() {
    return PsmColumns.ALL;
  }

  @Override
  public long size() {
    return psms.size();
  }

  @Override
  public void forEach(Consumer<Row> action) {
    PsmRow row = new PsmRow();
    psms.forEach(row.psm, Monitor.SILENT, () -> action.accept(row));
  }

  private final class PsmRow implements Row {
    private final StoredPsms.Cursor psm = new StoredPsms.Cursor();

    @Override
    public List<Column> columns() {
      return PsmColumns.ALL;
    }

    @Override
    public @Nullable Object cell(int column) {
      return switch (PsmColumns.ALL.get(column).name()) {
        case "run" -> psms.origins().get(psm.originId()).run();
        case "spectrum" -> present(psm.spectrum());
        case "peptide" -> psm.sequence();
        case "modified_peptide" -> psm.modifiedPeptide();
        case "charge" -> psm.charge() == 0 ? null : psm.charge();
        case "proteins" -> proteins.proteins[psm.proteinSetId()];
        case "probability" -> present(probability());
        case "score" -> present(psm.score());
        case "decoy" -> proteins.isDecoy[psm.proteinSetId()];
        case "decoy_proteins" -> proteins.decoyProteins[psm.proteinSetId()];
        case "genes" -> proteins.genes[psm.proteinSetId()];
        case "q_value" -> present(psm.qValue());
        case "sample" -> present(psms.origins().get(psm.originId()).sample());
        case "contaminant" -> psm.isContaminant();
        default -> throw new IllegalStateException(PsmColumns.ALL.get(column).name());
      };
    }

    /** Stored text has no spaces around it, and not looking for them saves a cache miss. */
    @Override
    public String text(int column) {
      if (column == PEPTIDE) {
        return psm.sequence();
      }
      if (column == RUN || column == SAMPLE) {
        StoredPsms.Origin origin = psms.origins().get(psm.originId());
        return column == RUN ? origin.run() : origin.sample();
      }
      if (column == PROTEINS || column == DECOY_PROTEINS || column == GENES) {
        @Nullable String[] cells =
            column == PROTEINS
                ? proteins.proteins
                : column == GENES ? proteins.genes : proteins.decoyProteins;
        String cell = cells[psm.proteinSetId()];
        return cell == null ? "" : cell;
      }
      Object cell = cell(column);
      return cell == null ? "" : cell.toString();
    }

    /** Every step asks each row for these, so they are spared a look-up by name and a box. */
    @Override
    public double number(int column) {
      if (column == PROBABILITY) {
        return probability();
      }
      return column == Q_VALUE ? psm.qValue() : Row.super.number(column);
    }

    @Override
    public boolean flag(int column) {
      if (column == DECOY) {
        return proteins.isDecoy[psm.proteinSetId()];
      }
      return column == CONTAMINANT ? psm.isContaminant() : Row.super.flag(column);
    }

    private double probability() {
      return probabilities.get(psm.originId()).applyAsDouble(psm);
    }

    @Override
    public String where() {
      return "PSM " + psm.number();
    }
  }

  private static int indexOf(Column column) {
    return ColumnRole.indexOf(PsmColumns.ALL, column.name());
  }

  private static @Nullable String present(String text) {
    return text.isEmpty() ? null : text;
  }

  private static @Nullable Double present(double number) {
    return Double.isNaN(number) ? null : number;
  }
}
