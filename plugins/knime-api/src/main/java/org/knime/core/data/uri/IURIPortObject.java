package org.knime.core.data.uri;

import java.util.List;
import org.knime.core.node.port.PortObject;

public interface IURIPortObject extends PortObject {
  List<URIContent> getURIContents();
}
