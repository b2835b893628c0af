package org.peptigraph.core.io.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TextIndexTest {
  @Test
  void agreesWithAHashMap() {
    Random random = new Random(1);
    TextIndex index = new TextIndex();
    Map<String, Integer> map = new HashMap<>();
    for (int i = 0; i < 20_000; i++) {
      // Aa and BB have the same hash code.
      String text = "é" + random.nextInt(4000) + (random.nextBoolean() ? "Aa" : "BB");
      assertThat(index.get(text)).isEqualTo(map.getOrDefault(text, TextIndex.ABSENT));
      if (map.putIfAbsent(text, i) == null) {
        index.put(text, i);
      }
    }
  }
}
