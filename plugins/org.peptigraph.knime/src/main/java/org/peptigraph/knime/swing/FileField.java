package org.peptigraph.knime.swing;

import java.awt.BorderLayout;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.text.JTextComponent;
import org.peptigraph.knime.model.Locations;

/** One file, or files and folders a line each, with a chooser. */
final class FileField implements Field {
  private final boolean isList;
  private final JTextComponent names;
  private final JCheckBox relative = new JCheckBox("Relative to the workflow");
  private final JPanel panel = new JPanel(new BorderLayout(6, 4));
  private Optional<Path> workflow = Optional.empty();

  FileField(boolean isList) {
    this.isList = isList;
    names = isList ? new JTextArea(5, 30) : new JTextField(24);
    JButton browse = new JButton(isList ? "Add..." : "Browse...");
    browse.addActionListener(event -> browse());
    relative.addActionListener(
        event -> names.setText(lines().map(this::respell).collect(Collectors.joining("\n"))));
    JPanel buttons = new JPanel(new BorderLayout());
    buttons.add(relative, BorderLayout.WEST);
    buttons.add(browse, BorderLayout.EAST);
    panel.add(isList ? new JScrollPane(names) : names, BorderLayout.CENTER);
    panel.add(buttons, BorderLayout.SOUTH);
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public void show(String text, Surroundings surroundings) {
    workflow = surroundings.workflowFolder();
    names.setText(text);
    relative.setEnabled(workflow.isPresent());
    relative.setSelected(
        !text.isBlank()
            && lines().allMatch(name -> path(name).filter(path -> !path.isAbsolute()).isPresent()));
  }

  @Override
  public String text() {
    return names.getText();
  }

  private void browse() {
    Optional<Path> last =
        lines()
            .flatMap(name -> path(name).stream())
            .reduce((first, second) -> second)
            .map(this::absolute);
    JFileChooser chooser =
        new JFileChooser(
            last.map(Path::getParent).or(() -> workflow).map(Path::toFile).orElse(null));
    chooser.setMultiSelectionEnabled(isList);
    chooser.setFileSelectionMode(
        isList ? JFileChooser.FILES_AND_DIRECTORIES : JFileChooser.FILES_ONLY);
    if (chooser.showOpenDialog(panel) != JFileChooser.APPROVE_OPTION) {
      return;
    }
    List<File> chosen =
        isList ? List.of(chooser.getSelectedFiles()) : List.of(chooser.getSelectedFile());
    // Files inside the workflow travel with it, so an absolute path to one is never what is meant.
    if (text().isBlank()
        && workflow.isPresent()
        && chosen.stream().allMatch(file -> file.toPath().startsWith(workflow.get()))) {
      relative.setSelected(true);
    }
    Stream<String> added = chosen.stream().map(file -> respell(file.getPath()));
    names.setText(
        Stream.concat(isList ? lines() : Stream.empty(), added)
            .distinct()
            .collect(Collectors.joining("\n")));
  }

  /** The name as the tick asks for it. A URL, or a path on another drive, stays as it is. */
  private String respell(String name) {
    Path path = path(name).map(this::absolute).orElse(null);
    if (path == null || workflow.isEmpty()) {
      return name;
    }
    if (!relative.isSelected() || !Objects.equals(path.getRoot(), workflow.get().getRoot())) {
      return path.toString();
    }
    String steps = workflow.get().relativize(path).toString().replace(File.separatorChar, '/');
    return steps.isEmpty() ? "." : steps;
  }

  private Path absolute(Path path) {
    return workflow.map(folder -> folder.resolve(path).normalize()).orElse(path);
  }

  private Stream<String> lines() {
    return text().lines().map(String::strip).filter(name -> !name.isEmpty());
  }

  private static Optional<Path> path(String name) {
    try {
      return Locations.isUrl(name) ? Optional.empty() : Optional.of(Path.of(name));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }
}
