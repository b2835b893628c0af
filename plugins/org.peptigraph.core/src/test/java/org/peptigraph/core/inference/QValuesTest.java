package org.peptigraph.core.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.peptigraph.core.inference.Ranking.Basis;

class QValuesTest {
  private static final double[] SCORES = {9, 8, 7, 6, 5, 5, 4};
  private static final boolean[] DECOYS = {false, false, false, false, false, true, true};
  private static final double[] PROBABILITIES = {1, 1, 0.4, 0.2, 0.1, 0.1, 0};

  @Test
  void aTargetTiedWithADecoyEntersWithIt() {
    assertThat(QValues.fromDecoys(SCORES, DECOYS))
        .containsExactly(new double[] {.25, .25, .25, .25, .4, .4, .6}, within(1e-15));
  }

  @Test
  void posteriorsAverageTheErrorsOfTheTargets() {
    assertThat(QValues.fromPosteriors(SCORES, PROBABILITIES, DECOYS))
        .containsExactly(new double[] {0, 0, .2, .35, .46, .46, .46}, within(1e-15));
  }

  @Test
  void bothTakesTheLarger() {
    Ranking ranking = new Ranking(SCORES, PROBABILITIES, DECOYS, Basis.BOTH);
    assertThat(ranking.qValue(0)).isEqualTo(0.25);
    assertThat(ranking.qValue(3)).isCloseTo(0.35, within(1e-15));
    assertThat(ranking.accepted(0.3)).isEqualTo(3);
  }

  @Test
  void withoutDecoysThePosteriorsAreUsed() {
    assertThat(new Ranking(SCORES, PROBABILITIES, new boolean[7], Basis.DECOYS).basis())
        .isEqualTo(Basis.POSTERIORS);
  }

  @Test
  void onlyDecoysGiveOne() {
    assertThat(QValues.fromDecoys(new double[] {2, 1}, new boolean[] {true, true})).containsOnly(1);
  }

  @Test
  void equalScoresKeepTheirOrder() {
    double[] scores = {0.0, Double.NEGATIVE_INFINITY, -0.0, 3, Double.POSITIVE_INFINITY, 0.0, 3};
    assertThat(QValues.bestFirst(scores)).containsExactly(4, 3, 6, 0, 2, 5, 1);
  }
}
