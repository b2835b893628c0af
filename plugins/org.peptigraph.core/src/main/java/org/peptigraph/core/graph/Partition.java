package org.peptigraph.core.graph;

/** A division of a graph's proteins into parts, numbered in the order of their first protein. */
public final class Partition {
  private final int[] parts;
  private final Adjacency members;

  Partition(int[] parts, int count) {
    this.parts = parts;
    this.members = Adjacency.byLabel(parts, count);
  }

  public int count() {
    return members.count();
  }

  /** The part that the protein is in. */
  public int of(int protein) {
    return parts[protein];
  }

  /** The proteins of a part, ascending. */
  public int[] members(int part) {
    return members.get(part);
  }

  /** The first protein of a part. */
  public int first(int part) {
    return members.first(part);
  }

  public int size(int part) {
    return members.size(part);
  }
}
