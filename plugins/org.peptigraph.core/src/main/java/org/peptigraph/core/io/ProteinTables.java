package org.peptigraph.core.io;

import java.nio.file.Path;
import java.util.List;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.table.Table;

/** Reads the result of a protein inference. */
public final class ProteinTables {
  private ProteinTables() {}

  /** A delimited table. Without a header, its columns are protein and probability. */
  public static Table read(Path file, Monitor monitor) {
    return TextTables.read(file, List.of("protein", "probability"), monitor);
  }
}
