package org.peptigraph.core.mrna;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.peptigraph.core.mrna.PresenceCurve.Bin;
import org.peptigraph.core.mrna.PresenceCurve.Example;

class ModelPartsTest {
  private static List<Example> examples(int count, IntUnaryOperator level, IntPredicate present) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                new Example(
                    (level.applyAsInt(i) + 0.5) / count, level.applyAsInt(i), present.test(i)))
        .toList();
  }

  @Test
  void noBinIsZeroOrOne() {
    PresenceCurve curve = PresenceCurve.fit(examples(16, i -> i, i -> i >= 8), 8, 0.5, false);

    assertThat(curve.bins()).extracting(Bin::probability).containsExactly(0.1, 0.9);
    assertThat(curve.scaledDown().bins()).extracting(Bin::probability).containsExactly(0.05, 0.45);
    assertThat(curve.scaledUp().bins()).extracting(Bin::probability).containsExactly(0.01, 0.99);
  }

  @Test
  void equalValuesShareABin() {
    PresenceCurve curve =
        PresenceCurve.fit(examples(40, i -> Math.max(i, 24), i -> true), 10, 0.5, false);

    assertThat(curve.bins()).extracting(Bin::proteins).containsExactly(25, 5, 10);
  }

  @Test
  void crossValidationFindsTheBinsThatThereAre() {
    assertThat(PresenceCurve.fit(examples(960, i -> i, i -> i % 2 == 0), 0, 0.5, false).bins())
        .hasSize(1);
    assertThat(
            PresenceCurve.fit(examples(960, i -> i, i -> i % 8 <= i / 320 * 3), 0, 0.5, false)
                .bins())
        .hasSize(3);
  }

  @Test
  void theStepModelIsInMoleculesPerCell() {
    assertThat(PresenceCurve.step(false).atValue(0)).isEqualTo(0.1);
    assertThat(PresenceCurve.step(false).atValue(0.5)).isEqualTo(0.1);
    assertThat(PresenceCurve.step(false).atValue(Math.sqrt(0.5 * 9))).isCloseTo(0.5, within(1e-12));
    assertThat(PresenceCurve.step(false).atValue(9)).isEqualTo(0.9);
    assertThat(PresenceCurve.step(true).atValue(1)).isEqualTo(0.9);
  }

  @Test
  void theRegressionOfTwoScoresGivesTheirShares() {
    int[] all = IntStream.range(0, 2000).toArray();
    double[] features = IntStream.of(all).mapToDouble(i -> i < 1000 ? 0 : 2).toArray();
    boolean[] present = new boolean[all.length];
    IntStream.of(all).forEach(i -> present[i] = i % 10 < (i < 1000 ? 2 : 9));
    MsCalibration fit = MsCalibration.fit(features, present, all);

    assertThat(fit.intercept()).isCloseTo(Math.log(0.2 / 0.8), within(1e-3));
    assertThat(fit.intercept() + 2 * fit.slope()).isCloseTo(Math.log(0.9 / 0.1), within(1e-3));
  }

  @Test
  void separableClassesGiveAFiniteRegression() {
    MsCalibration fit =
        MsCalibration.fit(
            new double[] {-9, -8, 8, 9},
            new boolean[] {false, false, true, true},
            new int[] {0, 1, 2, 3});

    assertThat(fit.slope()).isBetween(0.5, 5.0);
  }
}
