package org.knime.core.node.workflow;

public abstract class VariableType<T> {
  VariableType() {}

  public static final class BooleanType extends VariableType<Boolean> {
    public static final BooleanType INSTANCE = null;

    BooleanType() {}
  }
}
