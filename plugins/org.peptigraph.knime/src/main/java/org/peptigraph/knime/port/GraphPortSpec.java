package org.peptigraph.knime.port;

import javax.swing.JComponent;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectSpecZipInputStream;
import org.knime.core.node.port.PortObjectSpecZipOutputStream;

/** What is known of a graph before it is built: nothing. Saved workflows name this class. */
public record GraphPortSpec() implements PortObjectSpec {
  @Override
  public JComponent[] getViews() {
    return new JComponent[0];
  }

  /** Stores an archive without entries, to which a later version may add some. */
  public static final class Serializer extends PortObjectSpecSerializer<GraphPortSpec> {
    @Override
    public void savePortObjectSpec(GraphPortSpec spec, PortObjectSpecZipOutputStream out) {}

    @Override
    public GraphPortSpec loadPortObjectSpec(PortObjectSpecZipInputStream in) {
      return new GraphPortSpec();
    }
  }
}
