package org.peptigraph.knime.swing;

import java.awt.Dimension;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;
import org.knime.core.node.NodeView;
import org.peptigraph.knime.model.RunRecord;
import org.peptigraph.knime.model.StepNodeModel;

/** A node's view: a tab for each plot, and one for its messages and flow variables. */
public final class RunView extends NodeView<StepNodeModel> {
  private static final int MOST_TABS_ON_TOP = 4;

  private final JTabbedPane tabs = new JTabbedPane();

  public RunView(StepNodeModel model) {
    super(model);
    tabs.setPreferredSize(new Dimension(860, 560));
    setComponent(tabs);
  }

  @Override
  protected void modelChanged() {
    RunRecord run = getNodeModel().run();
    // KNIME calls this from the thread that ran the node.
    SwingUtilities.invokeLater(() -> show(run));
  }

  @Override
  protected void onOpen() {}

  @Override
  protected void onClose() {}

  private void show(RunRecord run) {
    int selected = tabs.getSelectedIndex();
    tabs.removeAll();
    tabs.setTabPlacement(
        run.pictures().size() < MOST_TABS_ON_TOP ? JTabbedPane.TOP : JTabbedPane.LEFT);
    run.pictures().forEach(picture -> tabs.addTab(picture.label(), new PicturePanel(picture)));
    String summary =
        section("Warnings", run.warnings())
            + section("Notes", run.notes())
            + section("Flow variables", run.variables());
    tabs.addTab("Summary", new JScrollPane(Widgets.paragraph(summary)));
    if (selected > 0 && selected < tabs.getTabCount()) {
      tabs.setSelectedIndex(selected);
    }
  }

  private static String section(String heading, List<String> lines) {
    return lines.isEmpty()
        ? ""
        : heading
            + "\n"
            + lines.stream().map(line -> "  \u2022 " + line + "\n").collect(Collectors.joining())
            + "\n";
  }
}
