package org.peptigraph.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;
import org.peptigraph.core.io.text.Formulas;
import org.peptigraph.core.table.Row;
import org.peptigraph.core.table.Table;

/**
 * Writes a table as tab-separated text with a header: numbers in full precision, flags as true and
 * false, missing cells and NaN as nothing. {@link TextTables} reads every text back as it was.
 */
public final class TsvWriter {
  private static final int BLOCK = 1 << 15;

  private final StringBuilder text = new StringBuilder(2 * BLOCK);
  private final Writer out;

  private TsvWriter(Writer out) {
    this.out = out;
  }

  /** Writes UTF-8, and flushes the stream without closing it. */
  public static void write(Table table, OutputStream out) throws IOException {
    write(table, new OutputStreamWriter(out, UTF_8));
  }

  /** Flushes the writer without closing it. */
  public static void write(Table table, Writer out) throws IOException {
    TsvWriter writer = new TsvWriter(out);
    for (int i = 0; i < table.columns().size(); i++) {
      writer.append(i, table.columns().get(i).name());
    }
    writer.text.append('\n');
    try {
      table.forEach(writer::append);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    out.append(writer.text).flush();
  }

  private void append(Row row) {
    for (int i = 0, width = row.columns().size(); i < width; i++) {
      append(i, row.cell(i));
    }
    text.append('\n');
    if (text.length() >= BLOCK) {
      try {
        out.append(text);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      text.setLength(0);
    }
  }

  private void append(int column, @Nullable Object cell) {
    if (column > 0) {
      text.append('\t');
    }
    if (cell instanceof String string) {
      String safe = Formulas.neutralise(string);
      if (needsQuotes(safe) || (column == 0 && safe.startsWith("#"))) {
        text.append('"').append(safe.replace("\"", "\"\"")).append('"');
      } else {
        text.append(safe);
      }
    } else if (cell instanceof Double number) {
      if (!number.isNaN()) {
        text.append(number.doubleValue());
      }
    } else if (cell != null) {
      text.append(cell);
    }
  }

  private static boolean needsQuotes(String cell) {
    for (int i = 0, length = cell.length(); i < length; i++) {
      char c = cell.charAt(i);
      if (c <= '"' && (c == '"' || c == '\t' || c == '\n' || c == '\r')) {
        return true;
      }
    }
    return false;
  }
}
