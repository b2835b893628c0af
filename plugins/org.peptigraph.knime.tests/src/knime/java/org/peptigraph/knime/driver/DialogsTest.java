package org.peptigraph.knime.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.awt.GraphicsEnvironment;
import java.awt.Window;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JFileChooser;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeSettings;

/** The dialogs, in real windows. */
class DialogsTest extends InFlow {
  @BeforeAll
  static void needsADisplay() {
    assumeFalse(GraphicsEnvironment.isHeadless(), "Skipped: there is no display");
  }

  @Test
  void everyDialogGivesBackWhatItWasGiven() throws Exception {
    for (Ours kind : Ours.values()) {
      for (Placed node :
          List.of(flow.add(kind), Release.withoutDefaults(flow.add(kind), kind.step()))) {
        assertThat(Placed.xml(applied(open(node)))).isEqualTo(Placed.xml(node.settings()));
      }
    }
  }

  @Test
  void aColumnListShowsTheGuessAndTheColumns() throws Exception {
    Placed graph =
        flow.add(Ours.GRAPH)
            .after(Given.table(flow, "Sequence,Accession,PEP", List.of("ELVISK", "P1", 0.1)));
    NodeDialogPane dialog = open(graph);
    JComboBox<?> box = Screen.field(dialog.getPanel(), "peptide-column", JComboBox.class);

    assertThat(IntStream.range(0, box.getItemCount()).mapToObj(i -> box.getItemAt(i).toString()))
        .containsExactly("auto: Sequence", "Sequence", "Accession", "PEP");
    Screen.call(Executors.callable(() -> box.setSelectedIndex(2)));
    assertThat(applied(dialog).getString("peptide-column")).isEqualTo("Accession");
  }

  @Test
  void aValueOutOfRangeIsRefused() throws Exception {
    NodeDialogPane dialog = open(flow.add(Ours.GRAPH));
    Screen.call(
        Executors.callable(
            () ->
                Screen.field(dialog.getPanel(), "min-probability", JTextField.class).setText("7")));

    assertThatThrownBy(() -> applied(dialog)).hasMessageContaining("Minimum probability", "'7'");
  }

  @Test
  void aTickMakesPathsRelativeToTheWorkflowAndBack() throws Exception {
    String outside = folder.resolve("search.tsv").toString();
    String url = "knime://knime.workflow/other.tsv";
    NodeDialogPane dialog = open(flow.add(Ours.READER).set("files", List.of(outside, url)));
    JCheckBox relative = Screen.field(dialog.getPanel(), "files", JCheckBox.class);

    Screen.call(Executors.callable(() -> relative.doClick()));
    assertThat(applied(dialog).getStringArray("files")).containsExactly("../search.tsv", url);
    Screen.call(Executors.callable(() -> relative.doClick()));
    assertThat(applied(dialog).getStringArray("files")).containsExactly(outside, url);
  }

  @Test
  void theChooserNamesAFileWithinTheWorkflowRelatively() throws Exception {
    Path file =
        Files.createFile(
            Files.createDirectories(flow.folder.resolve("data")).resolve("search.tsv"));
    NodeDialogPane dialog = open(flow.add(Ours.READER));
    JButton add =
        Screen.find(dialog.getPanel(), JButton.class).stream()
            .filter(button -> "Add...".equals(button.getText()))
            .findFirst()
            .orElseThrow();

    // The chooser is modal, and what is queued next runs while it is open.
    SwingUtilities.invokeLater(add::doClick);
    JFileChooser chooser =
        Screen.call(
            () ->
                Arrays.stream(Window.getWindows())
                    .filter(Window::isShowing)
                    .flatMap(window -> Screen.find(window, JFileChooser.class).stream())
                    .findFirst()
                    .orElseThrow());
    Screen.call(
        Executors.callable(
            () -> {
              chooser.setSelectedFiles(new File[] {file.toFile()});
              chooser.approveSelection();
            }));
    JTextArea names = Screen.field(dialog.getPanel(), "files", JTextArea.class);
    for (int wait = 0; wait < 600 && Screen.call(names::getText).isEmpty(); wait++) {
      Thread.sleep(50);
    }

    assertThat(applied(dialog).getStringArray("files")).containsExactly("data/search.tsv");
  }

  static NodeDialogPane open(Placed node) throws Exception {
    return Screen.call(node.container()::getDialogPaneWithSettings);
  }

  private static NodeSettings applied(NodeDialogPane dialog) throws Exception {
    NodeSettings all = new NodeSettings("node");
    Screen.call(
        () -> {
          dialog.finishEditingAndSaveSettingsTo(all);
          return all;
        });
    return all.getNodeSettings("model");
  }
}
