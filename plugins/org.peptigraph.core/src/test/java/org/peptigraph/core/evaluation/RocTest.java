package org.peptigraph.core.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class RocTest {
  @Test
  void theAreasMatchTheirDefinitionsOnRandomListsWithTies() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      double[] scores = random.ints(2 + random.nextInt(30), -3, 4).asDoubleStream().toArray();
      boolean[] isTrue = new boolean[scores.length];
      for (int i = 1; i < isTrue.length; i++) {
        isTrue[i] = i == 1 || random.nextBoolean();
      }
      double wins = 0;
      double pairs = 0;
      double precisions = 0;
      double positives = 0;
      for (int i = 0; i < scores.length; i++) {
        if (isTrue[i]) {
          double listed = 0;
          double right = 0;
          for (int j = 0; j < scores.length; j++) {
            listed += scores[j] >= scores[i] ? 1 : 0;
            right += scores[j] >= scores[i] && isTrue[j] ? 1 : 0;
            pairs += isTrue[j] ? 0 : 1;
            wins += isTrue[j] ? 0 : (1 + Math.signum(scores[i] - scores[j])) / 2;
          }
          precisions += right / listed;
          positives++;
        }
      }

      Roc roc = Roc.of(scores, isTrue);

      assertThat(roc.auc()).isCloseTo(wins / pairs, within(1e-12));
      assertThat(roc.averagePrecision()).isCloseTo(precisions / positives, within(1e-12));
    }
  }

  @Test
  void rocNCutsThroughATie() {
    // One true entry leads. Then the curve climbs from 1 to 3 over four false ones.
    Roc roc =
        Roc.of(
            new double[] {2, 1, 1, 1, 1, 1, 1},
            new boolean[] {true, true, true, false, false, false, false});

    assertThat(roc.rocN(2)).isCloseTo(1.5 / 3, within(1e-12));
    assertThat(roc.rocN(8)).isCloseTo((2.0 + 3) / 2 / 3, within(1e-12));
  }

  @Test
  void infiniteScoresRankAndTheZerosTie() {
    double[] scores = {Double.POSITIVE_INFINITY, 0.0, -0.0, Double.NEGATIVE_INFINITY};

    Roc roc = Roc.of(scores, new boolean[] {true, true, false, false});

    assertThat(roc.size()).isEqualTo(4);
    assertThat(roc.auc()).isEqualTo(3.5 / 4);
  }

  @Test
  void oneClassHasNoArea() {
    for (boolean label : new boolean[] {true, false}) {
      Roc roc = Roc.of(new double[] {1, 2}, new boolean[] {label, label});
      assertThat(roc.auc()).isNaN();
      assertThat(roc.rocN(50)).isNaN();
      assertThat(roc.averagePrecision()).isNaN();
    }
  }
}
