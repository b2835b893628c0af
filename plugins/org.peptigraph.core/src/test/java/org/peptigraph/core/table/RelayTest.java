package org.peptigraph.core.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.peptigraph.core.InputException;

class RelayTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 1024, 100_000})
  void passesEveryRowOnceAndInOrder(int count) {
    List<Integer> rows = IntStream.range(0, count).boxed().toList();
    List<Integer> received = new ArrayList<>();
    Relay<Integer> relay = new Relay<>(received::addAll);
    rows.forEach(relay::add);
    relay.finish();
    assertThat(received).isEqualTo(rows);
  }

  @Test
  void aFailureOnTheOtherCoreKeepsItsMessage() {
    Relay<Integer> relay =
        new Relay<>(
            batch -> {
              throw new InputException("The disk is full.");
            });
    assertThatThrownBy(
            () -> {
              IntStream.range(0, 40_000).forEach(relay::add);
              relay.finish();
            })
        .isInstanceOf(InputException.class)
        .hasMessage("The disk is full.");
  }
}
