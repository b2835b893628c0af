package org.peptigraph.knime.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;

/**
 * What a node's view shows of its run. It is saved with the workflow.
 *
 * @param variables each as "name = value"
 */
public record RunRecord(
    List<String> notes, List<String> warnings, List<String> variables, List<Picture> pictures) {
  public static final RunRecord NONE = new RunRecord(List.of(), List.of(), List.of(), List.of());

  private static final String INDEX = "run.properties";
  private static final String VERSION = "1";

  void save(Path folder) throws IOException {
    Properties index = new Properties();
    index.setProperty("version", VERSION);
    put(index, "note", notes);
    put(index, "warning", warnings);
    put(index, "variable", variables);
    put(index, "plot", pictures.stream().map(Picture::label).toList());
    try (OutputStream out = Files.newOutputStream(folder.resolve(INDEX))) {
      index.store(out, null);
    }
    for (int i = 0; i < pictures.size(); i++) {
      Files.write(folder.resolve("plot" + i + ".png"), pictures.get(i).png());
      Files.writeString(folder.resolve("plot" + i + ".svg"), pictures.get(i).svg());
    }
  }

  static RunRecord load(Path folder) throws IOException {
    Properties index = new Properties();
    try (InputStream in = Files.newInputStream(folder.resolve(INDEX))) {
      index.load(in);
    }
    if (!VERSION.equals(index.getProperty("version"))) {
      throw new IOException(
          "The view was saved by a later version of Peptigraph. Run the node again.");
    }
    List<Picture> pictures = new ArrayList<>();
    for (String label : get(index, "plot")) {
      String name = "plot" + pictures.size();
      pictures.add(
          new Picture(
              label,
              Files.readAllBytes(folder.resolve(name + ".png")),
              Files.readString(folder.resolve(name + ".svg"))));
    }
    return new RunRecord(
        get(index, "note"), get(index, "warning"), get(index, "variable"), pictures);
  }

  private static void put(Properties index, String name, List<String> values) {
    for (int i = 0; i < values.size(); i++) {
      index.setProperty(name + i, values.get(i));
    }
  }

  private static List<String> get(Properties index, String name) {
    List<String> values = new ArrayList<>();
    while (index.containsKey(name + values.size())) {
      values.add(index.getProperty(name + values.size()));
    }
    return values;
  }
}
