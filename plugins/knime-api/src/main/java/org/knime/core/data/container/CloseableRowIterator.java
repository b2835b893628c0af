package org.knime.core.data.container;

import java.io.Closeable;
import java.util.Iterator;
import org.knime.core.data.DataRow;

public abstract class CloseableRowIterator implements Iterator<DataRow>, Closeable {
  CloseableRowIterator() {}

  @Override
  public abstract void close();
}
