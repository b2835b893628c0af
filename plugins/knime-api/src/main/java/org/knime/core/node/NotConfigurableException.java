package org.knime.core.node;

public class NotConfigurableException extends Exception {
  public NotConfigurableException(String message) {}
}
