package org.knime.core.data.collection;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataValue;

public interface CollectionDataValue extends DataValue, Iterable<DataCell> {}
