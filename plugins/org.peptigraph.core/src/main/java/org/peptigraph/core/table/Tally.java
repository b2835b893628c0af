package org.peptigraph.core.table;

import java.util.LinkedHashSet;
import java.util.Set;
import org.peptigraph.core.Monitor;

/** Counts what was skipped or clamped for one reason, to give one warning with a few examples. */
public final class Tally {
  private static final int EXAMPLES = 3;

  private final String reason;
  private final Set<String> examples = new LinkedHashSet<>();
  private long count;

  /** The reason opens the warning, as in "Rows skipped because they have no peptide". */
  public Tally(String reason) {
    this.reason = reason;
  }

  public void add(String example) {
    count++;
    if (examples.size() < EXAMPLES) {
      examples.add(Cells.shorten(example));
    }
  }

  public long count() {
    return count;
  }

  /** Warns, unless nothing was counted. */
  public void report(Monitor monitor) {
    if (count > 0) {
      String lead = count > examples.size() ? "for example " : "";
      monitor.warn(reason + ": " + count + " (" + lead + String.join("; ", examples) + ").");
    }
  }
}
