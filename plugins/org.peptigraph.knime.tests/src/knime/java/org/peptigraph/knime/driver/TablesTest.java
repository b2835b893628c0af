package org.peptigraph.knime.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.StringCell;

/** Tables as KNIME users have them. */
class TablesTest extends InFlow {
  private static final DataCell MISSING = DataType.getMissingCell();

  @Test
  void anEmptyTableGivesEmptyTablesAndAWarning() throws Exception {
    var spec =
        new DataTableSpec(
            PSMS.split(","), new DataType[] {StringCell.TYPE, StringCell.TYPE, DoubleCell.TYPE});
    Placed graph = flow.add(Ours.GRAPH).after(Given.table(flow, spec, List.of()));
    Placed pruner = flow.add(Ours.PRUNER).after(graph);
    List<Placed> results = new ArrayList<>();
    for (Ours method : List.of(Ours.FIDO, Ours.MIPGEM, Ours.BOUNDS)) {
      results.add(flow.add(method).after(pruner));
    }
    Placed proteins = results.get(0);
    results.add(flow.add(Ours.EVALUATOR).after(proteins));
    Placed mrna =
        flow.add(Ours.MRNA)
            .after(proteins)
            .input(1, Given.table(flow, "protein,tpm", List.of("P1", 2.0)), 0);
    var psms = (DataTableSpec) exampleReader().container().getOutPort(1).getPortObjectSpec();
    Placed coverage = flow.add(Ours.COVERAGE).after(Given.table(flow, psms, List.of()));
    flow.attempt();

    assertThat(graph.message()).startsWith("WARNING").contains("empty");
    assertThat(results).allSatisfy(node -> assertThat(node.table(0).size()).isZero());
    // Like KNIME's own learners, the two that can only fit a model to rows say that there are none.
    assertThat(mrna.message()).startsWith("ERROR").contains("no target protein");
    assertThat(coverage.message()).startsWith("ERROR").contains("no PSMs");
  }

  @Test
  void rowsWithMissingCellsAreSkippedWithAWarning() throws Exception {
    Placed graph =
        flow.add(Ours.GRAPH)
            .after(
                Given.table(
                    flow,
                    PSMS,
                    List.of("ELVISK", "P1", 0.9),
                    List.of(MISSING, "P2", 0.9),
                    List.of("LIVESK", MISSING, 0.9),
                    List.of("SEVILK", "P3", MISSING)));
    flow.run();

    assertThat(graph.texts(1, "protein")).containsExactly("P1");
    assertThat(graph.message()).startsWith("WARNING").contains("RowID 'r1'", "LIVESK", "SEVILK");
  }

  @Test
  void aRenamedColumnIsReportedBeforeExecutionAndCanBeChosen() throws Exception {
    Placed graph =
        flow.add(Ours.GRAPH)
            .after(Given.table(flow, "renamed,proteins,probability", List.of("ELVISK", "P1", 0.9)));
    assertThat(graph.state().isIdle()).isTrue();
    assertThat(graph.message()).contains("No peptide column", "renamed, proteins, probability");

    graph.set("peptide-column", "earlier");
    assertThat(graph.state().isIdle()).isTrue();
    assertThat(graph.message()).contains("'earlier' is not in the table");

    graph.set("peptide-column", "renamed");
    flow.run();
    assertThat(graph.texts(1, "peptide")).containsExactly("ELVISK");
  }

  @Test
  void aBadValueIsAnErrorThatNamesItsRowAndColumn() throws Exception {
    Placed graph =
        flow.add(Ours.GRAPH)
            .after(
                Given.table(
                    flow, PSMS, List.of("ELVISK", "P1", 0.9), List.of("LIVESK", "P1", 7.0)));
    flow.attempt();

    assertThat(graph.message())
        .startsWith("ERROR")
        .contains("RowID 'r1'", "'probability'", "'7.0'")
        .doesNotContain("Exception");
  }

  @Test
  void proteinsMayBeAListAndNumbersLongOrText() throws Exception {
    Placed graph =
        flow.add(Ours.GRAPH)
            .set("charges-apart", true)
            .after(
                Given.table(
                    flow,
                    PSMS + ",charge",
                    List.of("ELVISK", List.of("P1", MISSING, "P2"), "0.5", 2L),
                    List.of("ELVISK", List.of("P1"), "0.75", 3L)));
    flow.run();

    assertThat(graph.texts(1, "protein")).containsExactlyInAnyOrder("P1", "P1", "P2");
    assertThat(graph.texts(1, "probability")).containsExactlyInAnyOrder("0.5", "0.5", "0.75");
  }

  @Test
  void columnsThatPassThroughKeepTheirTypesAndValues() throws Exception {
    long large = Long.MAX_VALUE - 1;
    Placed proteins =
        Given.table(
            flow,
            "protein,probability,intensity,runs",
            List.of("P1", 0.9, large, List.of("a", "b")),
            List.of("P2", 0.5, MISSING, List.of("b")),
            List.of("DECOY_P3", 0.1, 3L, MISSING));
    Placed mrna = Given.table(flow, "protein,tpm", List.of("P1", 9.0), List.of("P2", 1.0));
    List<Placed> nodes =
        List.of(
            flow.add(Ours.EVALUATOR).after(proteins),
            flow.add(Ours.MRNA).after(proteins).input(1, mrna, 0));
    flow.run();

    for (Placed node : nodes) {
      for (String column : List.of("intensity", "runs")) {
        assertThat(node.table(0).getSpec().getColumnSpec(column).getType())
            .isEqualTo(proteins.table(0).getSpec().getColumnSpec(column).getType());
        assertThat(node.cells(0, column))
            .containsExactlyInAnyOrderElementsOf(proteins.cells(0, column));
      }
    }
  }

  @Test
  void aModelThatTheCsvWriterSavedCanBeUsedAgain() throws Exception {
    Placed fido = exampleFido();

    Placed levels = Stock.exampleReader(flow, "mrna.tsv");
    Placed trained =
        flow.add(Ours.MRNA)
            .after(fido)
            .input(1, levels, 0)
            .input(2, Stock.exampleReader(flow, "present.txt"), 0);
    Stock.csvWriter(flow, "model.csv").input(0, trained, 1);
    flow.run();
    Placed reused =
        flow.add(Ours.MRNA).after(fido).input(1, levels, 0).set("model", "data/results/model.csv");
    flow.run();

    assertThat(reused.table(0).size()).isEqualTo(trained.table(0).size());
    assertThat(reused.variables().get("mrna.method").getStringValue()).isEqualTo("saved");
  }
}
