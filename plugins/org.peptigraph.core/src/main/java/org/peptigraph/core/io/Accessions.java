package org.peptigraph.core.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.peptigraph.core.InputException;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.table.Cells;

/**
 * Finds proteins in a list whatever their spelling: P02768 finds sp|P02768|ALBU_HUMAN, and the
 * other way round. The first of these that finds anything decides:
 *
 * <ol>
 *   <li>the same text, or the same first word;
 *   <li>the same main identifier, whatever the case, the database and any contaminant prefix;
 *   <li>one's main identifier among the other's further ones, such as ALBU_HUMAN;
 *   <li>both of these again without versions, and with isoform 1 as the entry itself.
 * </ol>
 *
 * A decoy with a usual tag finds only decoys. Leave out decoys that are known in any other way.
 */
public final class Accessions {
  private static final int EXAMPLES = 3;

  private final List<String> names;
  private final boolean anyIsoform;
  private final Map<String, List<Integer>> exact = new HashMap<>();
  private final Map<String, List<Integer>> byWord = new HashMap<>();
  private final Keys asWritten = new Keys();
  private final Keys stems = new Keys();

  private Accessions(List<String> names, boolean anyIsoform) {
    this.names = List.copyOf(names);
    this.anyIsoform = anyIsoform;
    for (int i = 0; i < this.names.size(); i++) {
      String name = this.names.get(i);
      List<String> keys = AccessionKeys.of(name);
      put(exact, name, i);
      put(byWord, ProteinLists.accession(name), i);
      asWritten.add(keys, i);
      stems.add(stems(keys, false), i);
    }
  }

  public static Accessions of(List<String> names) {
    return new Accessions(names, false);
  }

  /** The same list, in which an isoform such as P02768-2 finds P02768 if it finds nothing else. */
  public Accessions withIsoforms() {
    return new Accessions(names, true);
  }

  /** The positions in the list of all names that match best, in order. */
  public int[] findAll(String accession) {
    List<Integer> found = exact.get(accession);
    if (found == null) {
      found = byWord.get(ProteinLists.accession(accession));
    }
    if (found == null) {
      List<String> keys = AccessionKeys.of(accession);
      found = asWritten.find(keys);
      found = found.isEmpty() ? stems.find(stems(keys, false)) : found;
      found = found.isEmpty() && anyIsoform ? stems.find(stems(keys, true)) : found;
    }
    int[] positions = new int[found.size()];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = found.get(i);
    }
    return positions;
  }

  /**
   * For each accession whether it is in the list. How many matched is noted, and none is an error.
   *
   * @param what the accessions in a message, such as "proteins"
   * @param where the list in a message, such as "the reference"
   */
  public boolean[] contains(List<String> accessions, String what, String where, Monitor monitor) {
    boolean[] found = new boolean[accessions.size()];
    int matched = 0;
    for (int i = 0; i < found.length; i++) {
      monitor.checkCancelled();
      found[i] = findAll(accessions.get(i)).length > 0;
      matched += found[i] ? 1 : 0;
    }
    report(matched, accessions, what, where, monitor);
    return found;
  }

  /** Notes how many accessions matched, for a join made with {@link #findAll}. None is an error. */
  public void report(
      int matched, List<String> accessions, String what, String where, Monitor monitor) {
    String share = " of " + accessions.size() + " " + what + " ";
    if (matched == 0 && !accessions.isEmpty()) {
      throw new InputException(
          "None"
              + share
              + "is in "
              + where
              + ". They look like "
              + examples(accessions)
              + (names.isEmpty() ? ", and it is empty." : ", and it has " + examples(names) + "."));
    }
    monitor.note(matched + share + "are in " + where + ", which has " + names.size() + " entries.");
  }

  private static String examples(List<String> accessions) {
    return accessions.stream()
        .distinct()
        .limit(EXAMPLES)
        .map(accession -> "'" + Cells.shorten(accession) + "'")
        .collect(Collectors.joining(", "));
  }

  private static List<String> stems(List<String> keys, boolean anyIsoform) {
    return keys.stream().map(key -> AccessionKeys.stem(key, anyIsoform)).toList();
  }

  private static void put(Map<String, List<Integer>> index, String key, int position) {
    index.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(position);
  }

  /** Two further identifiers never join: isoforms share their entry name, and their gene. */
  private static final class Keys {
    private final Map<String, List<Integer>> main = new HashMap<>();
    private final Map<String, List<Integer>> further = new HashMap<>();

    void add(List<String> keys, int position) {
      for (int i = 0; i < keys.size(); i++) {
        put(i == 0 ? main : further, keys.get(i), position);
      }
    }

    List<Integer> find(List<String> keys) {
      for (String key : keys) {
        List<Integer> found = main.get(key);
        if (found != null) {
          return found;
        }
      }
      return List.copyOf(new TreeSet<>(further.getOrDefault(keys.get(0), List.of())));
    }
  }
}
