package org.peptigraph.core.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.peptigraph.core.Graphs;

class GraphFormatTest {
  /** Version 1, byte by byte. It must never change: users have such graphs in saved workflows. */
  private static final byte[] VERSION_1 =
      HexFormat.of()
          .parseHex(
              "50475248"
                  + "00000001"
                  + "3fe0000000000000"
                  + "01"
                  + "00"
                  + "00000002"
                  + "0000000141"
                  + "00"
                  + "00000002ceb1"
                  + "0000000142"
                  + "01"
                  + "00000000"
                  + "00000001"
                  + "00000002504b"
                  + "3fe8000000000000"
                  + "00000003"
                  + "00000002"
                  + "00000000"
                  + "00000001");

  private static ProteinGraph read(byte[] bytes) throws IOException {
    return GraphFormat.read(new ByteArrayInputStream(bytes));
  }

  @Test
  void readsVersion1() throws IOException {
    ProteinGraph graph = read(VERSION_1);
    assertThat(graph.preparation()).isEqualTo(new Preparation(0.5, true, false));
    assertThat(graph.proteins())
        .containsExactly(new Protein("A", false, "α"), new Protein("B", true, null));
    assertThat(graph.peptides()).containsExactly(new Peptide("PK", 0.75, 3));
    assertThat(graph.proteinsOf(0)).containsExactly(0, 1);
  }

  @Test
  void readsBackWhatItWrites() throws IOException {
    ProteinGraph graph = Graphs.random(new Random(1), 50, 80, 4);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    GraphFormat.write(graph, out);
    assertThat(read(out.toByteArray())).usingRecursiveComparison().isEqualTo(graph);
  }

  @Test
  void refusesALaterVersionAndEveryTruncation() {
    byte[] later = VERSION_1.clone();
    later[7] = 99;
    assertThatThrownBy(() -> read(later)).hasMessageContaining("version 99");
    for (int length = 0; length < VERSION_1.length; length++) {
      byte[] cut = Arrays.copyOf(VERSION_1, length);
      assertThatThrownBy(() -> read(cut))
          .isInstanceOf(IOException.class)
          .hasMessageContaining("cut short");
    }
  }
}
