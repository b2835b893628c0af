package org.peptigraph.core.io.search;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.io.PsmColumns;
import org.peptigraph.core.table.Column;
import org.peptigraph.core.table.Row;
import org.peptigraph.core.table.Table;

/** The stored matches as the columns of {@link PsmColumns#ALL}. */
final class PsmTable implements Table {
  private enum Kind {
    RUN,
    SPECTRUM,
    PEPTIDE,
    MODIFIED_PEPTIDE,
    CHARGE,
    PROTEINS,
    PROBABILITY,
    SCORE,
    DECOY,
    DECOY_PROTEINS,
    GENES,
    Q_VALUE,
    SAMPLE,
    CONTAMINANT
  }

  /** By column. It spares each cell a look-up by name. */
  private static final Kind[] KINDS =
      PsmColumns.ALL.stream()
          .map(column -> Kind.valueOf(column.name().toUpperCase(Locale.ROOT)))
          .toArray(Kind[]::new);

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
      return switch (KINDS[column]) {
        case RUN -> psms.origins().get(psm.originId()).run();
        case SPECTRUM -> present(psm.spectrum());
        case PEPTIDE -> psm.sequence();
        case MODIFIED_PEPTIDE -> psm.modifiedPeptide();
        case CHARGE -> psm.charge() == 0 ? null : psm.charge();
        case PROTEINS -> proteins.proteins[psm.proteinSetId()];
        case PROBABILITY -> present(probability());
        case SCORE -> present(psm.score());
        case DECOY -> proteins.isDecoy[psm.proteinSetId()];
        case DECOY_PROTEINS -> proteins.decoyProteins[psm.proteinSetId()];
        case GENES -> proteins.genes[psm.proteinSetId()];
        case Q_VALUE -> present(psm.qValue());
        case SAMPLE -> present(psms.origins().get(psm.originId()).sample());
        case CONTAMINANT -> psm.isContaminant();
      };
    }

    /** Stored text has no spaces around it, and not looking for them saves a cache miss. */
    @Override
    public String text(int column) {
      String text =
          switch (KINDS[column]) {
            case PEPTIDE -> psm.sequence();
            case RUN -> psms.origins().get(psm.originId()).run();
            case SAMPLE -> psms.origins().get(psm.originId()).sample();
            case PROTEINS -> proteins.proteins[psm.proteinSetId()];
            case DECOY_PROTEINS -> proteins.decoyProteins[psm.proteinSetId()];
            case GENES -> proteins.genes[psm.proteinSetId()];
            default -> Objects.toString(cell(column), "");
          };
      return text == null ? "" : text;
    }

    /** Every step asks each row for these, so they are spared a box. */
    @Override
    public double number(int column) {
      return switch (KINDS[column]) {
        case PROBABILITY -> probability();
        case Q_VALUE -> psm.qValue();
        default -> Row.super.number(column);
      };
    }

    @Override
    public boolean flag(int column) {
      return switch (KINDS[column]) {
        case DECOY -> proteins.isDecoy[psm.proteinSetId()];
        case CONTAMINANT -> psm.isContaminant();
        default -> Row.super.flag(column);
      };
    }

    private double probability() {
      return probabilities.get(psm.originId()).applyAsDouble(psm);
    }

    @Override
    public String where() {
      return "PSM " + psm.number();
    }
  }

  private static @Nullable String present(String text) {
    return text.isEmpty() ? null : text;
  }

  private static @Nullable Double present(double number) {
    return Double.isNaN(number) ? null : number;
  }
}
