package org.peptigraph.core.io.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpoolTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1 << 19, 1 << 25})
  void givesBackWhatWasPutWhereverItIsKept(int memory) {
    Spool spool = new Spool(memory);
    Random random = new Random(1);
    ByteArrayOutputStream written = new ByteArrayOutputStream();
    for (int i = 0; i < 300; i++) {
      byte[] record = new byte[random.nextInt(i % 50 == 0 ? 900_000 : 9_000)];
      random.nextBytes(record);
      spool.reserve(record.length).put(record);
      written.writeBytes(record);
    }
    for (int visit = 0; visit < 2; visit++) {
      ByteArrayOutputStream read = new ByteArrayOutputStream();
      spool.forEach(block -> read.write(block.array(), block.arrayOffset(), block.limit()));
      assertThat(Arrays.mismatch(read.toByteArray(), written.toByteArray())).isEqualTo(-1);
    }
    spool.discard();
  }
}
