package org.peptigraph.core.io;

import java.nio.file.Path;
import java.util.List;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.io.text.DelimitedTable;
import org.peptigraph.core.io.text.InputFile;
import org.peptigraph.core.table.Table;

/**
 * Reads delimited tables as people save them. Every column is text and every visit streams the file
 * anew. Rows know their file and line, and their numbers may have decimal commas.
 */
public final class TextTables {
  private TextTables() {}

  /** A table with a header. */
  public static Table read(Path file, Monitor monitor) {
    return read(file, List.of(), monitor);
  }

  /** A table that may lack a header, in which case its first columns get the default names. */
  public static Table read(Path file, List<String> defaultNames, Monitor monitor) {
    InputFile input = new InputFile(file, monitor);
    if (input.isXml()) {
      throw input.unknownFormat("is an XML file, not a table.");
    }
    return new DelimitedTable(input, defaultNames);
  }
}
