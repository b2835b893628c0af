package org.knime.core.data.uri;

import java.net.URI;

public final class URIContent {
  URIContent() {}

  public native URI getURI();
}
