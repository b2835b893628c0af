package org.peptigraph.knime.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.knime.core.data.DataColumnDomain;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableDomainCreator;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.node.BufferedDataTable;

/** A search that is long enough to be written in parts, and to need a temporary file. */
class LargeTableTest extends InFlow {
  private static final int ROWS = 600_001;

  private Placed largeReader() throws Exception {
    Path search = folder.resolve("search.tsv");
    try (var out = Files.newBufferedWriter(search)) {
      out.write("spectrum\tpeptide\tprotein\tprobability\n");
      for (int i = 0; i < ROWS; i++) {
        String peptide =
            "PEPT" + "ACDEFGHMNQ".charAt(i % 10) + "ACDEFGHMNQ".charAt(i / 10 % 10) + "K";
        out.write(
            "a spectrum with a long title, scan "
                + i
                + "\t"
                + peptide
                + "\tP"
                + i % 7
                + "\t"
                + (i + 1.0) / ROWS
                + "\n");
      }
    }
    return flow.add(Ours.READER).set("files", List.of(search));
  }

  @Test
  void keepsItsOrderAndGivesTheSameGraphAfterAReload() throws Exception {
    Placed graph = flow.add(Ours.GRAPH).after(largeReader()).set("combine", "mean");
    flow.run();
    List<String> handedOver = graph.texts(1, "probability");
    flow.save();
    flow.close();

    flow = Flow.open(flow.folder);
    flow.manager.resetAndConfigureNode(flow.first(Ours.GRAPH).container().getID());
    flow.run();

    assertThat(flow.first(Ours.GRAPH).texts(1, "probability")).hasSize(700).isEqualTo(handedOver);
    BufferedDataTable psms = flow.first(Ours.READER).table(0);
    DataTableDomainCreator fromEveryRow = new DataTableDomainCreator(psms.getSpec(), false);
    long index = 0;
    for (DataRow row : psms) {
      if (!row.getKey().equals(RowKey.createRowKey(index))
          || !row.getCell(1).toString().endsWith(" " + index)) {
        throw new AssertionError("Row " + index + " is " + row);
      }
      fromEveryRow.updateDomain(row);
      index++;
    }
    assertThat(index).isEqualTo(ROWS);
    DataColumnDomain domain = psms.getSpec().getColumnSpec("probability").getDomain();
    assertThat(List.of(domain.getLowerBound(), domain.getUpperBound()))
        .containsExactly(new DoubleCell(1.0 / ROWS), new DoubleCell(1));
    assertThat(psms.getSpec().stream().map(DataColumnSpec::getDomain))
        .isEqualTo(fromEveryRow.createSpec().stream().map(DataColumnSpec::getDomain).toList());
  }

  @Test
  void cancellingANodeLeavesTheTableWholeForTheNext() throws Exception {
    Placed psms = largeReader();
    flow.run();
    Placed graph = flow.add(Ours.GRAPH).after(psms);

    for (int millis = 20; millis < 200; millis += 40) {
      flow.manager.executeAll();
      Thread.sleep(millis);
      flow.manager.cancelExecution(graph.container());
      assertThat(flow.manager.waitWhileInExecution(1, TimeUnit.MINUTES)).isTrue();
      assertThat(graph.message()).doesNotStartWith("ERROR");
      flow.manager.resetAndConfigureNode(graph.container().getID());
    }
    flow.run();

    assertThat(graph.table(1).size()).isEqualTo(700);
  }
}
