package org.peptigraph.core.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.peptigraph.core.InputException;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.io.text.InputFile;
import org.peptigraph.core.table.Column;
import org.peptigraph.core.table.ColumnRole;
import org.peptigraph.core.table.Table;

/** Reads the proteins that are known to be in a sample. */
public final class References {
  private static final Column PROTEIN = Column.text("protein");
  private static final ColumnRole ACCESSION =
      ColumnRole.of("protein", "protein", "accession", "protein id", "proteins", "entry", "orf");

  private References() {}

  /**
   * The distinct accessions of a FASTA file or a list, in the one column "protein". Of a table, the
   * column with a name such as "protein" or "accession" is taken, or else the first.
   */
  public static Table read(Path file, Monitor monitor) {
    InputFile input = new InputFile(file, monitor);
    Set<String> accessions = new LinkedHashSet<>();
    if (Fasta.isFasta(input)) {
      Fasta.read(file, monitor, entry -> accessions.add(entry.accession()));
    } else {
      Table list = TextTables.read(file, List.of(PROTEIN.name()), monitor);
      int column = Math.max(0, ACCESSION.guess(list.columns()));
      list.forEach(row -> accessions.addAll(ProteinLists.split(row.text(column))));
      if (list.columns().size() > 1) {
        monitor.note(
            input.name() + ": accessions taken from '" + list.columns().get(column).name() + "'.");
      }
    }
    if (accessions.isEmpty()) {
      throw new InputException(input.name() + " lists no protein.");
    }
    List<String> rows = new ArrayList<>(accessions);
    return Table.of(List.of(PROTEIN), rows.size(), i -> new Object[] {rows.get(i)});
  }
}
