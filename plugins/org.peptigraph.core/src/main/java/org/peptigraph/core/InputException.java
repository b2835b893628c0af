package org.peptigraph.core;

/** Input or settings that cannot be used. The message is for the user, and names the cause. */
public final class InputException extends RuntimeException {
  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
