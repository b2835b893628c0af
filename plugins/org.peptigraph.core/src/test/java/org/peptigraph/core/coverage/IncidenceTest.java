package org.peptigraph.core.coverage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.peptigraph.core.coverage.Forecast.Estimate;
import org.peptigraph.core.coverage.RunSeries.Run;

class IncidenceTest {
  private static Run run(int from, int to) {
    return new Run("from " + from, IntStream.range(from, to).toArray(), 0);
  }

  private static RunSeries series(Run... runs) {
    return new RunSeries(List.of(runs), Double.POSITIVE_INFINITY);
  }

  @Test
  void twoRunsContinueHarmonically() {
    // Gains of 120 and 60 are 120/n, so 40 and 30 follow.
    assertThat(Incidence.forecast(series(run(0, 120), run(60, 180)), 4).estimates())
        .extracting(estimate -> Math.round(estimate.expected() * 1000))
        .containsExactly(220_000L, 250_000L);
  }

  @Test
  void identicalRunsLeaveNothingToFind() {
    assertThat(Incidence.forecast(series(run(0, 50), run(0, 50), run(0, 50)), 9).last())
        .isEqualTo(new Estimate(50, 50, 50));
  }

  @Test
  void runsWithNothingInCommonGrowLinearly() {
    Estimate estimate =
        Incidence.forecast(series(run(0, 50), run(50, 100), run(100, 150)), 6).last();

    assertThat(estimate.expected()).isCloseTo(300, within(1e-9));
    assertThat(estimate.lower()).isBetween(150.0, 300.0);
  }

  @Test
  void theOrderOfTheRunsDoesNotMatter() {
    Run a = run(0, 100);
    Run b = run(20, 130);
    Run c = run(50, 170);

    assertThat(Incidence.forecast(series(a, b, c), 8).last().expected())
        .isCloseTo(Incidence.forecast(series(c, a, b), 8).last().expected(), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"-0.5, 1", "-2, 2", "-4, 3"})
  void predictsSixSimulatedRunsFromThree(double meanLogAbundance, double spread) {
    Random random = new Random(1);
    double[] chances =
        IntStream.range(0, 30_000)
            .mapToDouble(
                i -> -Math.expm1(-Math.exp(meanLogAbundance + spread * random.nextGaussian())))
            .toArray();
    List<Run> runs = new ArrayList<>();
    for (int r = 0; r < 6; r++) {
      int[] seen =
          IntStream.range(0, chances.length)
              .filter(i -> random.nextDouble() < chances[i])
              .toArray();
      runs.add(new Run("run " + r, seen, 0));
    }
    RunSeries whole = new RunSeries(runs, Double.POSITIVE_INFINITY);
    Estimate estimate = Incidence.forecast(whole.with(runs.subList(0, 3)), 6).last();

    assertThat(estimate.expected()).isCloseTo(whole.peptides(), withinPercentage(3));
    assertThat((double) whole.peptides()).isBetween(estimate.lower(), estimate.upper());
  }

  @Test
  void theBaselinesContinueFromTheLastRun() {
    RunSeries series = series(run(0, 100), run(40, 140));

    assertThat(Baselines.linear(series, 4).last().expected()).isCloseTo(220, within(1e-9));
    // Over x in (0, N], the regression of x on log x has the slope N/4.
    assertThat(Baselines.logarithmic(series(run(0, 40_000)), 3).last().expected())
        .isCloseTo(40_000 + 10_000 * Math.log(3), withinPercentage(0.1));
  }
}
