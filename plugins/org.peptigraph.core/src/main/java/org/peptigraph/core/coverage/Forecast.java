package org.peptigraph.core.coverage;

import java.util.List;
import org.peptigraph.core.table.Facts;

/**
 * What a model expects of the runs still to come.
 *
 * @param estimates the distinct peptides, true and false, after one more run, two more, and so on
 */
public record Forecast(List<Estimate> estimates, Facts parameters) {
  /** The standard deviations either side of a 90% band. */
  static final double BAND_QUANTILE = 1.645;

  /** A number of peptides with its 90% band, which is NaN for a model that has none. */
  public record Estimate(double expected, double lower, double upper) {
    static Estimate withoutBand(double expected) {
      return new Estimate(expected, Double.NaN, Double.NaN);
    }
  }

  /** The estimate for the whole series. */
  public Estimate last() {
    return estimates.get(estimates.size() - 1);
  }
}
