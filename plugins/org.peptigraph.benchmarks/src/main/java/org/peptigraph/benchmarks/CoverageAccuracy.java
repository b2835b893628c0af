package org.peptigraph.benchmarks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.coverage.AcceptedPsms;
import org.peptigraph.core.coverage.BackTest.Trial;
import org.peptigraph.core.coverage.Coverage;
import org.peptigraph.core.coverage.CoverageModel;
import org.peptigraph.core.coverage.CoverageModel.Sampling;
import org.peptigraph.core.coverage.PsmLayout;
import org.peptigraph.core.coverage.RunSeries;
import org.peptigraph.core.coverage.RunSeries.Run;
import org.peptigraph.core.io.PsmColumns;
import org.peptigraph.core.table.Column;
import org.peptigraph.core.table.Table;

/** How far the Coverage Predictor is off on real and simulated series. */
final class CoverageAccuracy {
  private static final String CELLS = "mean absolute error (mean error, times that the band held)";
  private static final Sampling SAMPLING = new Sampling(50, 1);
  private static final double PSM_FDR = 0.01;
  private static final int SIMULATED_SERIES = 20;
  private static final int SIMULATED_PEPTIDES = 10_000;

  /** The standard deviation of the logarithm of a simulated run's depth. */
  private static final double DEPTH_SPREAD = 0.2;

  private CoverageAccuracy() {}

  static void run() {
    Markdown.table(
        "Coverage of real series: " + CELLS,
        "Series",
        "Runs given",
        "auto",
        "incidence",
        "dirisim",
        "linear",
        "logarithmic");
    for (String name : List.of("hela-50ng-5runs-fragpipe", "hela-2ng-6runs-msgf")) {
      RunSeries whole = read(name);
      for (int size = 1; size <= 4; size++) {
        real(name, whole, size);
      }
    }
    Markdown.table(
        "Coverage of simulated series, by auto: " + CELLS,
        "Abundances",
        "6 runs from 2",
        "6 from 3",
        "20 from 3",
        "20 from 5");
    abundances().forEach(CoverageAccuracy::simulated);
  }

  private static RunSeries read(String folder) {
    Table psms = PublicData.psms(folder, "*.gz");
    List<Column> columns = psms.columns();
    PsmLayout layout =
        new PsmLayout(
            columns.indexOf(PsmColumns.RUN),
            columns.indexOf(PsmColumns.SPECTRUM),
            columns.indexOf(PsmColumns.PEPTIDE),
            columns.indexOf(PsmColumns.Q_VALUE),
            columns.indexOf(PsmColumns.SCORE),
            columns.indexOf(PsmColumns.PROBABILITY),
            columns.indexOf(PsmColumns.DECOY),
            columns.indexOf(PsmColumns.PROTEINS));
    AcceptedPsms accepted = AcceptedPsms.of(psms, layout, PSM_FDR, Monitor.SILENT);
    return new RunSeries(accepted.runs(), Double.POSITIVE_INFINITY);
  }

  /** Every set of so many runs predicts the whole series. */
  private static void real(String name, RunSeries whole, int size) {
    List<RunSeries> sets = new ArrayList<>();
    for (int set = 0; set < 1 << whole.size(); set++) {
      int chosen = set;
      if (Integer.bitCount(set) == size) {
        sets.add(
            whole.with(
                IntStream.range(0, whole.size())
                    .filter(r -> ((chosen >> r) & 1) == 1)
                    .mapToObj(whole.runs()::get)
                    .toList()));
      }
    }
    List<String> cells = new ArrayList<>(List.of(name, "" + size));
    cells.add(summary(sets.stream().map(set -> predict(set, whole, Optional.empty())).toList()));
    for (CoverageModel model : CoverageModel.values()) {
      cells.add(
          size < model.fewestRuns()
              ? ""
              : summary(
                  sets.stream().map(set -> predict(set, whole, Optional.of(model))).toList()));
    }
    Markdown.row(cells.toArray());
  }

  private static Trial predict(RunSeries set, RunSeries whole, Optional<CoverageModel> model) {
    Coverage coverage = Coverage.predict(set, whole.size(), model, SAMPLING, Monitor.SILENT);
    return new Trial(
        coverage.model(),
        List.of(),
        set.peptides(),
        whole.peptides(),
        coverage.curve().get(whole.size() - 1).peptides());
  }

  private static String summary(List<Trial> trials) {
    long inBand =
        trials.stream()
            .filter(
                t -> t.estimate().lower() <= t.observed() && t.observed() <= t.estimate().upper())
            .count();
    return String.format(
        Locale.ROOT,
        "%.1f%% (%+.1f%%, %d/%d)",
        100 * trials.stream().mapToDouble(t -> Math.abs(t.error())).average().orElseThrow(),
        100 * trials.stream().mapToDouble(Trial::error).average().orElseThrow(),
        inBand,
        trials.size());
  }

  /** A peptide of abundance a is seen in a run of depth d with probability 1 - exp(-a d). */
  private static Map<String, ToDoubleFunction<Random>> abundances() {
    Map<String, ToDoubleFunction<Random>> shapes = new LinkedHashMap<>();
    shapes.put("all equal", random -> 0.8);
    shapes.put("exponential", Random::nextExponential);
    shapes.put("log-normal, sd 1", random -> Math.exp(random.nextGaussian(-0.5, 1)));
    shapes.put("log-normal, sd 2", random -> Math.exp(random.nextGaussian(-2, 2)));
    shapes.put("log-normal, sd 3", random -> Math.exp(random.nextGaussian(-4, 3)));
    shapes.put("Zipf", random -> 0.03 / (1 - random.nextDouble()));
    return shapes;
  }

  private static void simulated(String name, ToDoubleFunction<Random> abundance) {
    List<RunSeries> all =
        IntStream.range(0, SIMULATED_SERIES)
            .mapToObj(seed -> simulate(abundance, 20, new Random(seed)))
            .toList();
    List<String> cells = new ArrayList<>(List.of(name));
    for (int[] runs : new int[][] {{2, 6}, {3, 6}, {3, 20}, {5, 20}}) {
      cells.add(
          summary(
              all.stream()
                  .map(s -> predict(first(s, runs[0]), first(s, runs[1]), Optional.empty()))
                  .toList()));
    }
    Markdown.row(cells.toArray());
  }

  private static RunSeries first(RunSeries series, int runs) {
    return series.with(series.runs().subList(0, runs));
  }

  /** Peptides elute in one order and are picked once a run. A false PSM is always a new peptide. */
  private static RunSeries simulate(ToDoubleFunction<Random> abundance, int runs, Random random) {
    double[] abundances =
        DoubleStream.generate(() -> abundance.applyAsDouble(random))
            .limit(SIMULATED_PEPTIDES)
            .toArray();
    int nextFalse = abundances.length;
    List<Run> series = new ArrayList<>();
    for (int r = 0; r < runs; r++) {
      double depth = Math.exp(random.nextGaussian(0, DEPTH_SPREAD));
      IntStream.Builder psms = IntStream.builder();
      for (int peptide = 0; peptide < abundances.length; peptide++) {
        if (random.nextDouble() < -Math.expm1(-depth * abundances[peptide])) {
          psms.add(peptide);
          if (random.nextDouble() < PSM_FDR / (1 - PSM_FDR)) {
            psms.add(nextFalse++);
          }
        }
      }
      series.add(new Run("run " + r, psms.build().toArray(), PSM_FDR));
    }
    return new RunSeries(series, Double.POSITIVE_INFINITY);
  }
}
