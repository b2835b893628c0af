package org.peptigraph.core.io;

import java.nio.file.Path;
import java.util.List;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.io.text.InputFile;
import org.peptigraph.core.table.Table;

/** Reads the result of a protein inference. */
public final class ProteinTables {
  private ProteinTables() {}

  /**
   * Reads protXML, or a delimited table, whose columns without a header are protein, probability.
   */
  public static Table read(Path file, Monitor monitor) {
    InputFile input = new InputFile(file, monitor);
    return input.isXml()
        ? ProtXml.read(input)
        : TextTables.read(file, List.of("protein", "probability"), monitor);
  }
}
