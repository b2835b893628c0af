package org.peptigraph.knime.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.VariableType;

/** The ways to tell the Identification Reader where a search is. */
class FilesTest extends InFlow {
  private Path search;

  @BeforeEach
  void writeSearch() throws IOException {
    search =
        Files.createDirectories(flow.folder.resolve("data/my search")).resolve("run [1] #2+.tsv");
    Files.writeString(search, "peptide\tprotein\tprobability\nELVISK\tP1\t0.9\n");
  }

  @Test
  void readsPathsAndUrls() throws Exception {
    List<Placed> readers = new ArrayList<>();
    for (Object name :
        List.of(
            search,
            search.getParent(),
            search.toUri(),
            "file:" + search,
            "data/my search",
            " ../" + flow.folder.getFileName() + "/data/my search ",
            "knime://knime.workflow/data/my search/run [1] #2+.tsv",
            "knime://knime.workflow/data/my%20search")) {
      readers.add(flow.add(Ours.READER).set("files", List.of(name)));
    }
    flow.run();

    assertThat(readers)
        .allSatisfy(reader -> assertThat(reader.texts(0, "peptide")).containsExactly("ELVISK"));
  }

  @Test
  void readsTheUriPort() throws Exception {
    Placed reader = flow.add(Ours.READER).after(Given.files(flow, List.of(search)));
    flow.run();

    assertThat(reader.texts(0, "peptide")).containsExactly("ELVISK");
  }

  @Test
  void takesAStringOrAnArrayFromAVariable() throws Exception {
    Path second =
        Files.writeString(
            folder.resolve("second.tsv"), "peptide\tprotein\tprobability\nLIVESK\tP2\t0.9\n");
    flow.manager.addWorkflowVariables(
        true,
        new FlowVariable("one", search.toString()),
        new FlowVariable(
            "both",
            VariableType.StringArrayType.INSTANCE,
            new String[] {search.toString(), second.toString()}));
    Placed one = flow.add(Ours.READER).bind("files", "one");
    Placed both = flow.add(Ours.READER).bind("files", "both");
    flow.run();

    assertThat(one.texts(0, "peptide")).containsExactly("ELVISK");
    assertThat(both.texts(0, "peptide")).containsExactlyInAnyOrder("ELVISK", "LIVESK");
  }

  @Test
  void saysWhatToFix() throws Exception {
    Placed unset = flow.add(Ours.READER);
    Placed absent = flow.add(Ours.READER).set("files", List.of("data/absent.tsv"));
    Placed foreign = flow.add(Ours.READER).set("files", List.of("other://place/search.tsv"));
    flow.attempt();

    assertThat(unset.state().isIdle()).isTrue();
    assertThat(unset.message()).contains("Choose files in the dialog");
    assertThat(absent.message()).startsWith("ERROR").contains("absent.tsv");
    assertThat(foreign.message()).startsWith("ERROR").contains("'other:' URLs");
  }
}
