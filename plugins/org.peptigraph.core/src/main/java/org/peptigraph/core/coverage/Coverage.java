package org.peptigraph.core.coverage;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.peptigraph.core.InputException;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.coverage.CoverageModel.Sampling;
import org.peptigraph.core.coverage.Forecast.Estimate;
import org.peptigraph.core.table.Facts;

/** The peptides of a series after each run, first as observed and then as predicted. */
public record Coverage(
    CoverageModel model, Facts parameters, List<Point> curve, BackTest backTest) {
  /** A back-test error above this gets a warning. */
  private static final double DOUBTFUL_ERROR = 0.1;

  /** Runs are hardly repeats if less than this share of their peptides was found before. */
  private static final double LEAST_OVERLAP = 0.1;

  /** The state after so many runs. */
  public record Point(int runs, double psms, Estimate peptides, double truePeptides) {
    public double falsePeptides() {
      return peptides.expected() - truePeptides;
    }

    public double peptideFdr() {
      return falsePeptides() / peptides.expected();
    }
  }

  /**
   * Back-tests every model, and extrapolates with one.
   *
   * @param totalRuns counts the series' own runs too
   * @param chosen empty for the model that back-tests best
   */
  public static Coverage predict(
      RunSeries series,
      int totalRuns,
      Optional<CoverageModel> chosen,
      Sampling sampling,
      Monitor monitor) {
    int t = series.size();
    if (totalRuns < t) {
      throw new InputException(
          "The total number of runs (runs) is "
              + totalRuns
              + ", but the table already has "
              + t
              + ". Count those too.");
    }
    if (t < chosen.map(CoverageModel::fewestRuns).orElse(1)) {
      throw new InputException(
          "The incidence model needs two runs or more, and the table has one. Add runs, check the"
              + " run column, or choose another model.");
    }
    if (chosen.equals(Optional.of(CoverageModel.DIRISIM))) {
      DiriSim.requireWithinLimit(series, totalRuns);
    }
    BackTest backTest = BackTest.of(series, sampling, monitor);
    // The incidence model needs two runs to learn from, so it takes three to put it to the test.
    CoverageModel model =
        chosen.orElse(
            t == 1 ? CoverageModel.DIRISIM : t == 2 ? CoverageModel.INCIDENCE : backTest.best());
    Forecast forecast = model.forecast(series, totalRuns, sampling, monitor);
    warn(series, model, backTest, monitor);

    List<Point> curve = new ArrayList<>();
    double truePeptides = 0;
    for (int n = 1; n <= totalRuns; n++) {
      Estimate peptides =
          n <= t
              ? new Estimate(series.peptides(n), series.peptides(n), series.peptides(n))
              : forecast.estimates().get(n - t - 1);
      // A curve may rise more slowly than the false discoveries, but no true one is ever lost.
      truePeptides = Math.max(truePeptides, peptides.expected() - series.falsePeptides(n));
      curve.add(new Point(n, series.psms(n), peptides, truePeptides));
    }
    return new Coverage(model, forecast.parameters(), List.copyOf(curve), backTest);
  }

  /** The points before the first whose peptide FDR is above the limit. */
  public List<Point> within(double fdrLimit) {
    return curve.stream().takeWhile(point -> point.peptideFdr() <= fdrLimit).toList();
  }

  private static void warn(
      RunSeries series, CoverageModel model, BackTest backTest, Monitor monitor) {
    if (series.size() == 1) {
      monitor.warn(
          "One run cannot be back-tested, and does not show how much runs overlap. From one run"
              + " of an instrument with dynamic exclusion, DiriSim can predict over twice the"
              + " real count. Add a second run.");
      return;
    }
    if (backTest.error(model).isEmpty()) {
      monitor.warn(
          "Two runs are too few to back-test the incidence model. Rely on its band, or add a"
              + " third run.");
    } else if (backTest.error(model).getAsDouble() > DOUBTFUL_ERROR) {
      monitor.warn(
          String.format(
              Locale.ROOT,
              "The model is off by %.0f%% in the back-test on these runs, and may be further off"
                  + " beyond them.",
              100 * backTest.error(model).getAsDouble()));
    }
    double apart = series.runs().stream().mapToInt(r -> series.with(List.of(r)).peptides()).sum();
    if (1 - series.peptides() / apart < LEAST_OVERLAP) {
      monitor.warn(
          "The runs have few peptides in common. The prediction is for repeats of one sample, not"
              + " for fractions or different samples.");
    }
  }
}
