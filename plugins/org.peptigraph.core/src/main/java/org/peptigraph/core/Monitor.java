package org.peptigraph.core;

import java.util.concurrent.CancellationException;

/** How a computation talks to whoever runs it. Any thread may call it. */
public interface Monitor {
  /** Discards every message and never cancels. */
  Monitor SILENT = new Monitor() {};

  /** Says how far, from 0 to 1, the named stage of the work has come. */
  default void progress(double fraction, String stage) {}

  /** States what was found or chosen, such as a file's format or how many accessions matched. */
  default void note(String message) {}

  /** States what was skipped, clamped or is doubtful. */
  default void warn(String message) {}

  /** Whether the user has asked to stop. */
  default boolean isCancelled() {
    return false;
  }

  /** Long loops call this several times a second. */
  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException("Cancelled");
    }
  }
}
