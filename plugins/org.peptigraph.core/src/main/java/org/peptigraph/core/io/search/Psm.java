package org.peptigraph.core.io.search;

import org.peptigraph.core.io.text.XmlFile;
import org.peptigraph.core.table.Row;

/** A peptide-spectrum match as a reader fills it in. */
final class Psm {
  final long line;

  /** Empty for the run that the file's name gives. */
  String run = "";

  String sample = "";
  String spectrum = "";

  /** In the search's spelling, with any modifications and flanks. */
  String peptide = "";

  /** The bare sequence, if the search states it apart. */
  String sequence = "";

  /** 0 where it is unknown. */
  int charge;

  int rank = 1;
  int proteinSetId = ProteinSet.EMPTY.id();

  /** Set when the match is kept. */
  int originId;

  boolean isLabelledDecoy;
  boolean isCrossLinked;

  boolean isContaminant;

  Measure probabilityMeasure = Measure.NONE;
  double probability = Double.NaN;
  Measure scoreMeasure = Measure.NONE;
  double score = Double.NaN;
  private Measure qValueMeasure = Measure.NONE;
  double qValue = Double.NaN;

  Psm(long line) {
    this.line = line;
  }

  /** Whether another row is of the same match, whatever its proteins. */
  boolean repeats(Psm other) {
    return spectrum.equals(other.spectrum)
        && run.equals(other.run)
        && sequence.equals(other.sequence)
        && peptide.equals(other.peptide)
        && charge == other.charge
        && rank == other.rank
        && Double.compare(probability, other.probability) == 0
        && Double.compare(score, other.score) == 0
        && Double.compare(qValue, other.qValue) == 0;
  }

  /** Whether this is the better match by its probability, or else by its score. */
  boolean beats(Psm other) {
    return probability > other.probability
        || (!(probability < other.probability) && score > other.score);
  }

  void offer(Measure measure, Row row, int column) {
    if (!measure.isKnown()) {
      return;
    }
    // A cell with a percent sign is read as a fraction already.
    boolean isFraction = measure.kind() == Measure.Kind.PERCENT && row.text(column).endsWith("%");
    if (!offer(measure, row.number(column) * (isFraction ? 100 : 1))) {
      throw row.error(column, measure.problem());
    }
  }

  void offer(Measure measure, XmlFile xml, String attribute) {
    if (measure.isKnown() && !offer(measure, xml.number(attribute))) {
      throw xml.error(attribute, measure.problem());
    }
  }

  /** Keeps a value unless one of higher priority is there. False if it is out of range. */
  boolean offer(Measure measure, double raw) {
    double value = measure.convert(raw);
    if (!Double.isNaN(value) && measure.allows(raw)) {
      switch (measure.kind().purpose) {
        case PROBABILITY -> {
          if (measure.priority() < probabilityMeasure.priority()) {
            probabilityMeasure = measure;
            probability = value;
          }
        }
        case SCORE -> {
          if (measure.priority() < scoreMeasure.priority()) {
            scoreMeasure = measure;
            score = value;
          }
        }
        case Q_VALUE -> {
          if (measure.priority() < qValueMeasure.priority()) {
            qValueMeasure = measure;
            qValue = value;
          }
        }
        case NONE -> {}
      }
    }
    return measure.allows(raw);
  }
}
