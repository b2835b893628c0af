package org.peptigraph.core.coverage;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.peptigraph.core.coverage.Forecast.Estimate;
import org.peptigraph.core.table.Facts;

/** The two general extrapolations that Claassen et al. (2009) compare DiriSim with. */
final class Baselines {
  private Baselines() {}

  /** Every further PSM discovers as much as one of the last run did. */
  static Forecast linear(RunSeries series, int totalRuns) {
    int t = series.size();
    double slope =
        (series.peptides(t) - series.peptides(t - 1)) / (series.psms(t) - series.psms(t - 1));
    return new Forecast(
        extend(series, totalRuns, n -> slope * (series.psms(n) - series.psms(t))),
        new Facts().add("peptides_per_psm", slope));
  }

  /**
   * The regression y = a log x + b of discoveries on PSMs. It is continued from the last
   * observation, since the fitted line can pass below what has already been found.
   */
  static Forecast logarithmic(RunSeries series, int totalRuns) {
    SimpleRegression regression = new SimpleRegression();
    BitSet seen = new BitSet();
    long psms = 0;
    int discoveries = 0;
    for (RunSeries.Run run : series.runs()) {
      for (int peptide : run.peptides()) {
        discoveries += seen.get(peptide) ? 0 : 1;
        seen.set(peptide);
        regression.addData(Math.log((double) ++psms), discoveries);
      }
    }
    double slope = psms > 1 ? regression.getSlope() : 1;
    return new Forecast(
        extend(series, totalRuns, n -> slope * Math.log((double) n / series.size())),
        new Facts().add("peptides_per_log_psms", slope));
  }

  private static List<Estimate> extend(RunSeries series, int totalRuns, IntToDoubleFunction gain) {
    return IntStream.rangeClosed(series.size() + 1, totalRuns)
        .mapToObj(n -> Estimate.withoutBand(series.peptides() + gain.applyAsDouble(n)))
        .toList();
  }
}
