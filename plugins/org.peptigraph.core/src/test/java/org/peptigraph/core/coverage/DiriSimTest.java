package org.peptigraph.core.coverage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.coverage.CoverageModel.Sampling;
import org.peptigraph.core.coverage.DiriSim.Parameters;
import org.peptigraph.core.coverage.RunSeries.Run;

class DiriSimTest {
  private static final double NO_DATABASE = Double.POSITIVE_INFINITY;

  /** Equation 4 with the error component, written apart from the code under test. */
  private static RunSeries simulate(Parameters theta, double q, int runs, int psms, long seed) {
    Random random = new Random(seed);
    Map<Integer, List<Integer>> followers = new HashMap<>();
    List<Integer> oracle = new ArrayList<>();
    int unseen = 0;
    List<Run> series = new ArrayList<>();
    for (int r = 0; r < runs; r++) {
      int[] peptides = new int[psms];
      int state = -1;
      for (int t = 0; t < psms; t++) {
        if (random.nextDouble() < q) {
          peptides[t] = unseen++;
          continue;
        }
        List<Integer> seen = followers.computeIfAbsent(state, key -> new ArrayList<>());
        double alpha = state < 0 ? 0 : theta.alpha();
        double u = random.nextDouble() * (seen.size() + alpha + theta.beta());
        int next;
        if (u < alpha) {
          next = state;
        } else if (u < alpha + seen.size()) {
          next = seen.get(random.nextInt(seen.size()));
        } else {
          boolean isNew = random.nextDouble() * (oracle.size() + theta.gamma()) < theta.gamma();
          next = isNew ? unseen++ : oracle.get(random.nextInt(oracle.size()));
          oracle.add(next);
        }
        seen.add(next);
        peptides[t] = next;
        state = next;
      }
      series.add(new Run("run " + r, peptides, q));
    }
    return new RunSeries(series, NO_DATABASE);
  }

  private static Parameters fit(RunSeries series) {
    return new ChainLikelihood(series, Monitor.SILENT).maximize(Monitor.SILENT);
  }

  @Test
  void likelihoodIsEquation4WorkedOutStepByStep() {
    RunSeries series =
        new RunSeries(List.of(new Run("a", new int[] {7, 7, 3, 7, 3}, 0)), NO_DATABASE);
    double alpha = 1;
    double beta = 2;
    double gamma = 3;
    double newState = 1;
    double self = (alpha + beta / (1 + gamma)) / (alpha + beta);
    double secondState = beta * gamma / (1 + gamma) / (1 + alpha + beta);
    double newTarget = beta / (2 + gamma) / (alpha + beta);
    double nonSelf = (1 + beta / (3 + gamma)) / (2 + alpha + beta);

    assertThat(
            new ChainLikelihood(series, Monitor.SILENT)
                .logLikelihood(new Parameters(alpha, beta, gamma)))
        .isCloseTo(Math.log(newState * self * secondState * newTarget * nonSelf), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"1, 5, 2000, 0", "1, 5, 2000, 0.01", "0.5, 2, 1000, 0.01", "4, 20, 5000, 0.01"})
  void recoversItsParametersFromTenThousandPsms(double alpha, double beta, double gamma, double q) {
    for (int seed = 0; seed < 5; seed++) {
      Parameters fitted = fit(simulate(new Parameters(alpha, beta, gamma), q, 5, 2000, seed));
      assertThat(fitted.alpha()).isCloseTo(alpha, withinPercentage(15));
      assertThat(fitted.beta()).isCloseTo(beta, withinPercentage(7));
      assertThat(fitted.gamma()).isCloseTo(gamma, withinPercentage(7));
    }
  }

  @Test
  void predictsASeriesThatFollowsItsModel() {
    RunSeries whole = simulate(new Parameters(1, 5, 2000), 0.01, 20, 2000, 1);
    Forecast forecast =
        DiriSim.forecast(
            whole.with(whole.runs().subList(0, 5)), 20, new Sampling(50, 1), Monitor.SILENT);

    assertThat(forecast.last().expected()).isCloseTo(whole.peptides(), withinPercentage(4));
    assertThat(forecast.last().lower()).isLessThan(forecast.last().expected());
    assertThat(forecast.last().upper()).isGreaterThan(forecast.last().expected());
  }

  @Test
  void theSeedAloneDecidesTheTrajectories() {
    RunSeries series = simulate(new Parameters(1, 5, 200), 0.01, 2, 300, 1);
    List<Double> bySeed =
        IntStream.of(1, 1, 2)
            .mapToObj(seed -> DiriSim.forecast(series, 6, new Sampling(5, seed), Monitor.SILENT))
            .map(forecast -> forecast.last().expected())
            .toList();

    assertThat(bySeed.get(0)).isEqualTo(bySeed.get(1)).isNotEqualTo(bySeed.get(2));
  }

  @Test
  void aForkLeavesItsOriginalAlone() {
    PeptideChain chain = new PeptideChain();
    chain.add(0, 1, true);
    chain.add(1, 2, true);
    PeptideChain first = chain.fork();
    PeptideChain second = chain.fork();
    first.add(1, 2, false);
    second.add(1, 3, true);

    assertThat(List.of(chain, first, second))
        .extracting(c -> c.transitions(1, 2))
        .containsExactly(1, 2, 1);
  }

  @Test
  void withoutRepeatsEveryPsmIsADiscovery() {
    RunSeries series =
        new RunSeries(List.of(new Run("a", IntStream.range(0, 100).toArray(), 0)), NO_DATABASE);

    assertThat(DiriSim.forecast(series, 3, new Sampling(5, 1), Monitor.SILENT).last().expected())
        .isCloseTo(300, within(1.0));
  }

  @Test
  void refusesTooLongASeries() {
    RunSeries series = new RunSeries(List.of(new Run("a", new int[10_000], 0)), NO_DATABASE);

    assertThatThrownBy(() -> DiriSim.forecast(series, 5000, new Sampling(5, 1), Monitor.SILENT))
        .hasMessageContainingAll("30,000,000", "50,000,000", "at most 3000 runs");
  }

  @Test
  void stopsWhileSimulating() {
    RunSeries series = simulate(new Parameters(1, 5, 200), 0.01, 2, 3000, 1);
    Monitor cancelsOnProgress =
        new Monitor() {
          private boolean started;

          @Override
          public void progress(double fraction, String stage) {
            started = true;
          }

          @Override
          public boolean isCancelled() {
            return started;
          }
        };

    assertThatThrownBy(() -> DiriSim.forecast(series, 9, new Sampling(5, 1), cancelsOnProgress))
        .isInstanceOf(CancellationException.class);
  }
}
