package org.peptigraph.core.io.text;

import java.io.IOException;

/** A file is not of the kind that was asked for, as opposed to a damaged one of that kind. */
public final class UnknownFormatException extends IOException {
  public UnknownFormatException(String message) {
    super(message);
  }
}
