package org.peptigraph.core.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
  @Test
  void agreesWithTheJdkToTheLastBit() {
    Random random = new Random(1);
    for (int i = 0; i < 50_000; i++) {
      String digits = Long.toString(random.nextLong() >>> (1 + random.nextInt(63)));
      int point = random.nextInt(digits.length() + 1);
      String text =
          (i % 3 == 0 ? "-" : "")
              + digits.substring(0, point)
              + "."
              + digits.substring(point)
              + (i % 2 == 0
                  ? ""
                  : "e" + (random.nextInt(i % 5 == 0 ? 700 : 60) - (i % 5 == 0 ? 350 : 30)));
      assertThat(parse(text)).as(text).isEqualTo(Double.parseDouble(text));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-", ".", "1e", "1e+", "1.2.3", "1,5", "1d", "0x10", "e5"})
  void leavesTheRestToOthers(String text) {
    assertThat(parse(text)).isNaN();
  }

  private static double parse(String text) {
    return Decimals.parse(text.getBytes(UTF_8), 0, text.length());
  }
}
