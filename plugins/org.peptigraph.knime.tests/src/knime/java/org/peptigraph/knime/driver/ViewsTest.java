package org.peptigraph.knime.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.awt.GraphicsEnvironment;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.knime.core.node.NodeView;
import org.peptigraph.core.step.Port;

/** The views, in real windows. It also takes the pictures of the dialogs and views. */
class ViewsTest extends InFlow {
  @BeforeAll
  static void needsADisplay() {
    assumeFalse(GraphicsEnvironment.isHeadless(), "Skipped: there is no display");
  }

  @TestFactory
  Stream<DynamicTest> views() {
    return Arrays.stream(Ours.values())
        .map(
            kind ->
                dynamicTest(
                    kind + " shows its plots and summary after a reload", () -> checkView(kind)));
  }

  private void checkView(Ours kind) throws Exception {
    String name =
        kind == Ours.EVALUATOR
            ? "evaluator"
            : kind.step().name().toLowerCase(Locale.ROOT).replace(' ', '-');
    Path saved;
    try (Flow first =
        Checkout.openCopy(
            kind == Ours.EVALUATOR ? "templates/2-compare-methods" : "nodes/" + name, folder)) {
      first.run();
      first.save();
      saved = first.folder;
    }
    try (Flow reloaded = Flow.open(saved)) {
      Placed node = reloaded.first(kind);
      JFrame dialog = Screen.show(DialogsTest.open(node).getPanel());
      Screen.pictureTabs(dialog, name + "-dialog");
      assertThat(dialog.getHeight()).as("The dialog's height").isLessThan(720);
      Screen.close(dialog);

      NodeView<?> view = (NodeView<?>) node.container().getView(0);
      JFrame frame = Screen.call(() -> view.createFrame(name));
      List<String> plots =
          kind.step().outputs().stream()
              .filter(port -> port.kind() == Port.Kind.PLOT)
              .map(Port::label)
              .toList();
      assertThat(Screen.pictureTabs(frame, name + "-view"))
          .containsExactlyElementsOf(Stream.concat(plots.stream(), Stream.of("Summary")).toList());
      assertThat(Screen.find(frame, JTextArea.class).get(0).getText()).contains("Flow variables");
      Screen.call(Executors.callable(view::closeView));
    }
  }

  @Test
  void theGraphViewFindsAProtein() throws Exception {
    try (Flow example = Checkout.openCopy("nodes/graph-builder", folder)) {
      example.run();
      JComponent[] tabs = Screen.call(example.first(Ours.GRAPH).output(0)::getViews);
      assertThat(caption(tabs[0], "graph-port-proteins")).startsWith("The whole component");

      JTable list = Screen.find(tabs[0], JTable.class).get(0);
      String last = (String) list.getValueAt(list.getRowCount() - 1, 0);
      Screen.call(
          Executors.callable(
              () ->
                  Screen.find(tabs[0], JTextField.class)
                      .get(0)
                      .setText(last.toLowerCase(Locale.ROOT))));
      assertThat(list.getValueAt(list.getSelectedRow(), 0)).isEqualTo(last);
      assertThat(caption(tabs[0], "graph-port-found")).isEqualTo("The whole component: 1 group.");

      JFrame counts = Screen.show(tabs[1]);
      Screen.picture(counts, "graph-port-counts");
      assertThat(Screen.find(counts, JTable.class).get(0).getValueAt(0, 1))
          .hasToString(
              example.first(Ours.GRAPH).variables().get("graph.proteins").getValueAsString());
      Screen.close(counts);
    }
  }

  @Test
  void theGraphViewDrawsAGroupOfThousands() throws Exception {
    Placed graph =
        flow.add(Ours.GRAPH)
            .after(
                flow.add(Ours.READER)
                    .set("files", List.of(Checkout.shared("human-hela-iprophet"))));
    flow.run();
    JComponent proteins = Screen.call(graph.output(0)::getViews)[0];

    assertThat((int) Screen.find(proteins, JTable.class).get(0).getValueAt(0, 3))
        .isGreaterThan(2000);
    assertThat(caption(proteins, "graph-port-thousands"))
        .isEqualTo("The whole component: 1 group.");
  }

  @Test
  void theGraphViewDrawsTheNearestOf200000Proteins() throws Exception {
    List<?>[] chain =
        IntStream.range(0, 199_999)
            .mapToObj(
                i ->
                    List.of(
                        Integer.toString(i)
                            .chars()
                            .mapToObj(digit -> "ACDEFGHKMN".substring(digit - '0', digit - '0' + 1))
                            .collect(Collectors.joining()),
                        "P" + i + ";P" + (i + 1),
                        0.9))
            .toArray(List[]::new);
    Placed graph = flow.add(Ours.GRAPH).after(Given.table(flow, PSMS, chain));
    flow.run();
    JComponent proteins = Screen.call(graph.output(0)::getViews)[0];

    assertThat(caption(proteins, "graph-port-chain"))
        .isEqualTo("The nearest 30 of the component's 200,000 groups.");
  }

  private static String caption(JComponent proteins, String picture) throws Exception {
    JFrame frame = Screen.show(proteins);
    Screen.picture(frame, picture);
    Screen.close(frame);
    return Screen.find(proteins, JLabel.class).stream()
        .map(JLabel::getText)
        .filter(text -> text != null && text.startsWith("The "))
        .findFirst()
        .orElseThrow();
  }
}
