package org.peptigraph.knime.port;

import java.util.StringJoiner;
import org.knime.core.data.DataCell;
import org.knime.core.data.StringValue;
import org.knime.core.data.collection.CollectionDataValue;

/** A cell of a type that steps do not know. They can read it as text, or pass it on as it is. */
record ForeignCell(DataCell cell) {
  @Override
  public String toString() {
    return text(cell);
  }

  private static String text(DataCell cell) {
    if (cell.isMissing()) {
      return "";
    }
    if (cell instanceof CollectionDataValue collection) {
      StringJoiner list = new StringJoiner(";");
      collection.forEach(element -> list.add(text(element)));
      return list.toString();
    }
    return cell instanceof StringValue text ? text.getStringValue() : cell.toString();
  }
}
