package org.peptigraph.core.steps.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.RecordingMonitor;
import org.peptigraph.core.graph.ProteinGraph;
import org.peptigraph.core.step.PortValues;
import org.peptigraph.core.step.Settings;
import org.peptigraph.core.table.Column;
import org.peptigraph.core.table.Row;
import org.peptigraph.core.table.Table;

class LastGraphTest {
  private static final List<Column> COLUMNS =
      List.of(Column.text("peptide"), Column.text("proteins"), Column.real("pep"));

  private final Psms psms = new Psms();
  private final PortValues inputs = new PortValues().put(GraphStep.PSMS, psms);

  private static final class Psms implements LastGraph.Source {
    private final LastGraph last = new LastGraph();

    @Override
    public LastGraph lastGraph() {
      return last;
    }

    @Override
    public List<Column> columns() {
      return COLUMNS;
    }

    @Override
    public void forEach(Consumer<Row> action) {
      Table.of(COLUMNS, List.of(new Object[] {"AIK", "P1", 0.1}, new Object[] {"ALK", "P2", 1.5}))
          .forEach(action);
    }
  }

  private static ProteinGraph built(PortValues inputs, Settings settings, Monitor monitor) {
    return new GraphStep().run(inputs, settings, monitor).outputs().get(GraphStep.GRAPH);
  }

  @Test
  void theSameGraphIsTakenWithItsMessages() {
    RecordingMonitor first = new RecordingMonitor();
    RecordingMonitor second = new RecordingMonitor();
    ProteinGraph graph = built(inputs, Settings.DEFAULTS, first);
    assertThat(GraphStep.graph(inputs, Settings.DEFAULTS, second)).isSameAs(graph);
    assertThat(second.warnings).isNotEmpty().isEqualTo(first.warnings);
    assertThat(second.notes).isNotEmpty().isEqualTo(first.notes);
  }

  @Test
  void otherSettingsGiveTheirOwnGraph() {
    ProteinGraph merged =
        built(inputs, Settings.DEFAULTS.with(GraphStep.MERGE_IL, true), Monitor.SILENT);
    assertThat(GraphStep.graph(inputs, Settings.DEFAULTS, Monitor.SILENT).peptides()).hasSize(2);
    assertThat(merged.peptides()).hasSize(1);
  }

  @Test
  void theGenesOfAGeneTableAreNotPassedOn() {
    Table genes =
        Table.of(
            List.of(Column.text("protein"), Column.text("gene")),
            List.<Object[]>of(new Object[] {"P1", "ALB"}));
    PortValues both = new PortValues().put(GraphStep.PSMS, psms).put(GraphStep.GENES, genes);
    ProteinGraph withGenes = built(both, Settings.DEFAULTS, Monitor.SILENT);
    assertThat(firstGene(GraphStep.graph(inputs, Settings.DEFAULTS, Monitor.SILENT))).isNull();
    assertThat(firstGene(withGenes)).isEqualTo("ALB");
  }

  @Test
  void aFastaFileThatHasChangedOrGoneIsReadAgain(@TempDir Path folder) throws IOException {
    Path fasta = Files.writeString(folder.resolve("db.fasta"), ">P1 GN=OLD\nAIK\n>P2\nALK\n");
    Settings settings = Settings.DEFAULTS.with(GraphStep.FASTA, fasta.toString());
    ProteinGraph old = built(inputs, settings, Monitor.SILENT);
    assertThat(GraphStep.graph(inputs, settings, Monitor.SILENT)).isSameAs(old);

    Files.writeString(fasta, ">P1 GN=NEWER\nAIK\n>P2\nALK\n");
    assertThat(firstGene(GraphStep.graph(inputs, settings, Monitor.SILENT))).isEqualTo("NEWER");
    Files.delete(fasta);
    assertThatThrownBy(() -> GraphStep.graph(inputs, settings, Monitor.SILENT))
        .hasMessageContaining("does not exist");
    assertThat(firstGene(old)).isEqualTo("OLD");
  }

  private static @Nullable String firstGene(ProteinGraph graph) {
    return graph.proteins().get(0).gene();
  }
}
