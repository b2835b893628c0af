package org.knime.core.node;

import java.awt.Component;
import org.knime.core.node.port.PortObjectSpec;

public abstract class NodeDialogPane {
  protected NodeDialogPane() {}

  protected final native void addTab(String title, Component tab);

  protected native void loadSettingsFrom(NodeSettingsRO settings, PortObjectSpec[] specs)
      throws NotConfigurableException;

  protected abstract void saveSettingsTo(NodeSettingsWO settings) throws InvalidSettingsException;
}
