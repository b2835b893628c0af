package org.peptigraph.core.table;

/** A table's column. */
public record Column(String name, Type type) {
  /** A cell is null where it is missing, else a String, Integer, Double or Boolean. */
  public enum Type {
    TEXT,
    WHOLE,
    REAL,
    FLAG
  }

  public static Column text(String name) {
    return new Column(name, Type.TEXT);
  }

  public static Column whole(String name) {
    return new Column(name, Type.WHOLE);
  }

  public static Column real(String name) {
    return new Column(name, Type.REAL);
  }

  public static Column flag(String name) {
    return new Column(name, Type.FLAG);
  }
}
