package org.peptigraph.core.io;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.peptigraph.core.InputException;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.io.text.InputFile;
import org.peptigraph.core.io.text.Records;
import org.peptigraph.core.table.Cells;
import org.peptigraph.core.table.Tally;

/** Streams the proteins of a FASTA file. */
public final class Fasta {
  private static final int LONGEST_SEQUENCE = 1 << 24;

  /**
   * A protein.
   *
   * @param accession the header's first word
   * @param header the whole line, without the {@code >}
   * @param sequence in upper case, without spaces, digits, gaps or a final {@code *}
   */
  public record Entry(String accession, String header, String sequence) {}

  private Fasta() {}

  public static void read(Path file, Monitor monitor, Consumer<Entry> action) {
    InputFile input = new InputFile(file, monitor);
    Tally empty = new Tally(input.name() + ": entries without a sequence");
    StringBuilder sequence = new StringBuilder();
    String header = "";
    try (Records lines = new Records(input, Records.WHOLE_LINES)) {
      while (lines.next()) {
        String line = lines.text(0);
        if (line.startsWith(">")) {
          finish(header, sequence, empty, action);
          header = line.substring(1).strip();
          if (header.isEmpty()) {
            throw new InputException(lines.where() + ": the header has no accession.");
          }
        } else if (!isIgnored(line)) {
          if (header.isEmpty()) {
            throw new InputException(
                lines.where()
                    + ": a FASTA file starts with '>', but this one has '"
                    + Cells.shorten(line)
                    + "'.");
          }
          append(line, sequence, lines);
        }
      }
    }
    if (header.isEmpty()) {
      throw new InputException(input.name() + " is empty.");
    }
    finish(header, sequence, empty, action);
    empty.report(monitor);
  }

  /** Whether the first line that says anything is a header. */
  static boolean isFasta(InputFile file) {
    return file.head()
        .lines()
        .map(String::strip)
        .filter(line -> !isIgnored(line))
        .limit(1)
        .anyMatch(line -> line.startsWith(">"));
  }

  private static boolean isIgnored(String line) {
    return line.isEmpty() || line.charAt(0) == ';' || line.charAt(0) == '#';
  }

  private static void append(String line, StringBuilder sequence, Records lines) {
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if ((c >= 'A' && c <= 'Z') || c == '*') {
        sequence.append(c);
      } else if (c >= 'a' && c <= 'z') {
        sequence.append(Character.toUpperCase(c));
      } else if (!Character.isDigit(c) && " \t-.\u00a0".indexOf(c) < 0) {
        throw new InputException(
            lines.where() + ": '" + c + "' is no amino acid, in '" + Cells.shorten(line) + "'.");
      }
    }
    if (sequence.length() > LONGEST_SEQUENCE) {
      throw new InputException(
          lines.where() + ": the sequence is longer than the limit of " + LONGEST_SEQUENCE + ".");
    }
  }

  private static void finish(
      String header, StringBuilder sequence, Tally empty, Consumer<Entry> action) {
    if (header.isEmpty()) {
      return;
    }
    int length = sequence.length();
    while (length > 0 && sequence.charAt(length - 1) == '*') {
      length--;
    }
    String accession = ProteinLists.firstWord(header);
    if (length == 0) {
      empty.add(accession);
    }
    action.accept(new Entry(accession, header, sequence.substring(0, length)));
    sequence.setLength(0);
  }
}
