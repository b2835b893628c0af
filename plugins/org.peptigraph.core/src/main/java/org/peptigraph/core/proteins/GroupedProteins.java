package org.peptigraph.core.proteins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.peptigraph.core.InputException;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.io.DecoyTag;
import org.peptigraph.core.table.Column;
import org.peptigraph.core.table.NameColumns;
import org.peptigraph.core.table.Table;
import org.peptigraph.core.table.Tally;

/**
 * Any tool's protein table, with its rows gathered into groups. Every step that takes proteins
 * reads them so. Groups are in the order of their first rows, and rows count from 0.
 */
public final class GroupedProteins {
  /**
   * A protein of a group.
   *
   * @param gene its row's gene cell, which may be empty or a list
   * @param probability its own, or else its group's; NaN where there is none
   */
  public record Member(
      int row, String accession, String gene, double probability, boolean isDecoy) {}

  private final String label;
  private final List<Column> columns;
  private final ProteinChoices choices;
  private final ProteinLayout layout;
  private final List<ProteinRow> rows = new ArrayList<>();
  private final List<DecoyTag> tags;
  private final boolean tagsDecide;
  private final List<List<Integer>> rowsOfGroup;
  private final int[] groupOfRow;
  private final GroupList list;

  /** Guesses every column. */
  public static GroupedProteins read(Table table, Monitor monitor) {
    return new GroupedProteins(table, ProteinChoices.GUESS, "Proteins", monitor);
  }

  /** The label opens every message about the table. */
  public GroupedProteins(Table table, ProteinChoices choices, String label, Monitor monitor) {
    this.label = label;
    this.choices = choices;
    columns = table.columns();
    Map<ProteinRole, String> named = new EnumMap<>(ProteinRole.class);
    named.putAll(choices.columns());
    named.put(
        ProteinRole.PROTEIN,
        NameColumns.choose(ProteinRole.PROTEIN.names(), table, choices.of(ProteinRole.PROTEIN)));
    layout =
        layout(
            columns,
            new ProteinChoices(named, choices.ignored(), choices.best(), choices.decoyTag()),
            label);
    Tally unusable = new Tally(label + ": rows left out because they lack a protein or a score");
    table.forEach(
        row -> {
          monitor.checkCancelled();
          rows.add(ProteinRow.read(row, layout, choices));
          if (!rows.get(rows.size() - 1).isUsable()) {
            unusable.add(row.where());
          }
        });
    unusable.report(monitor);
    List<String> accessions = new ArrayList<>();
    rows.forEach(row -> accessions.addAll(row.accessions()));
    String tag = choices.decoyTag();
    tags =
        tag.isBlank() ? DecoyTag.detectAll(accessions) : List.of(DecoyTag.resolve(tag, accessions));
    tagsDecide = !layout.has(ProteinRole.DECOY) || !tag.isBlank();
    if (!tag.isBlank()
        && tags.get(0).isPresent()
        && accessions.stream().noneMatch(this::isTagged)) {
      monitor.warn(label + ": no protein has the decoy tag '" + tags.get(0).text() + "'.");
    }
    groupOfRow = new int[rows.size()];
    rowsOfGroup = gather();
    list = merge(monitor);
    monitor.note(label + ": " + describe());
  }

  /** The columns that reading would take, as far as their names and types tell. */
  public static ProteinLayout layout(List<Column> columns, ProteinChoices choices, String label) {
    try {
      return new ProteinLayout(columns, choices);
    } catch (InputException e) {
      throw new InputException(label + ": " + e.getMessage(), e);
    }
  }

  public String label() {
    return label;
  }

  public List<Column> columns() {
    return columns;
  }

  public ProteinLayout layout() {
    return layout;
  }

  /** The groups, with the table's own q-values. */
  public GroupList list() {
    return list;
  }

  /** Every row, also those that are in no group. */
  public List<ProteinRow> rows() {
    return Collections.unmodifiableList(rows);
  }

  public List<Integer> rowsOf(int group) {
    return Collections.unmodifiableList(rowsOfGroup.get(group));
  }

  /** The row's index among the groups; -1 if it was left out. */
  public int groupOf(int row) {
    return groupOfRow[row];
  }

  public boolean isDecoy(int row) {
    ScoredGroup claim = rows.get(row).claim();
    List<String> names = claim.accessions();
    return claim.isDecoy() || (tagsDecide && !names.isEmpty() && areTagged(names));
  }

  /** In the table's order. A target group may have decoy members. */
  public List<Member> members(int group) {
    Map<String, Member> members = new LinkedHashMap<>();
    for (int index : rowsOfGroup.get(group)) {
      ProteinRow row = rows.get(index);
      boolean isDecoyRow = isDecoy(index);
      boolean hasUntagged = !areTagged(row.accessions());
      for (String name : row.accessions()) {
        boolean isDecoy = isDecoyRow || (hasUntagged && isTagged(name));
        members.putIfAbsent(
            isDecoy + name, new Member(index, name, row.gene(), row.probability(), isDecoy));
      }
    }
    return List.copyOf(members.values());
  }

  /** The table's own word; without one, several members count as indistinguishable. */
  public Resolution resolution(int group) {
    return Resolution.parse(rows.get(rowsOfGroup.get(group).get(0)).resolution())
        .orElse(
            list.get(group).accessions().size() > 1
                ? Resolution.INDISTINGUISHABLE
                : Resolution.SINGLE);
  }

  /** Whether the decoys can stand for the false targets. Every step goes by this one answer. */
  public boolean decoysShowErrors() {
    return list.decoyCount() > 0 && whyDecoysAreStrays().isEmpty();
  }

  /** A clause that says why the table's decoys must not be counted; empty if they may be. */
  public Optional<String> whyDecoysAreStrays() {
    return StrayDecoys.why(this);
  }

  /** Whether the table has q-values that belong to its groups as they have been read. */
  public boolean hasOwnQValues() {
    return layout.has(ProteinRole.Q_VALUE) && OwnQValues.whyUnfit(this).isEmpty();
  }

  /** The part of a group's doubt that decoys cannot show; NaN where the table does not say. */
  public double posteriorShare(int group) {
    return rows.get(rowsOfGroup.get(group).get(0)).posteriorShare();
  }

  /** Whether the recommended model made the table, and the groups are still those that it made. */
  public boolean hasPosteriorShares() {
    return list.size() > 0
        && list.hasProbabilities()
        && !OwnQValues.isRegrouped(this)
        && IntStream.range(0, list.size()).noneMatch(group -> Double.isNaN(posteriorShare(group)));
  }

  /**
   * The groups as {@link ListFdr} takes them. Where the table gives no shares, decoys stand for the
   * groups that have a peptide of their own, and the probabilities for the others.
   */
  public List<ListFdr.Entry> entries() {
    boolean hasShares = hasPosteriorShares();
    boolean usesDecoys = decoysShowErrors();
    List<ListFdr.Entry> entries = new ArrayList<>();
    for (ScoredGroup group : list.groups()) {
      int index = entries.size();
      double share =
          !usesDecoys ? 1 : hasShares ? posteriorShare(index) : standsAlone(index) ? 0 : 1;
      entries.add(
          new ListFdr.Entry(
              group.accessions(), group.isDecoy(), group.score(), group.probability(), share));
    }
    return entries;
  }

  /** Whether a group has a peptide of its own, or may have for all that the table says. */
  boolean standsAlone(int group) {
    return rowsOfGroup.get(group).stream().anyMatch(row -> rows.get(row).uniquePeptides() != 0);
  }

  /** What the user said about the table. */
  ProteinChoices choices() {
    return choices;
  }

  /** Gives the name of a decoy's target, and leaves other names as they are. */
  public UnaryOperator<String> withoutTag() {
    List<DecoyTag> known =
        tags.isEmpty()
            ? List.of(DecoyTag.derive(list.decoyAccessions(), list.targetAccessions()))
            : tags;
    return name ->
        known.stream()
            .filter(tag -> tag.matches(name))
            .findFirst()
            .map(tag -> tag.strip(name))
            .orElse(name);
  }

  private List<List<Integer>> gather() {
    List<List<Integer>> groups = new ArrayList<>();
    Map<String, Integer> byKey = new HashMap<>();
    Arrays.fill(groupOfRow, -1);
    for (int row = 0; row < rows.size(); row++) {
      if (rows.get(row).isUsable()) {
        groupOfRow[row] = byKey.computeIfAbsent(rows.get(row).key(), key -> groups.size());
        if (groupOfRow[row] == groups.size()) {
          groups.add(new ArrayList<>(1));
        }
        groups.get(groupOfRow[row]).add(row);
      }
    }
    return groups;
  }

  private GroupList merge(Monitor monitor) {
    Tally uneven = new Tally(label + ": groups whose rows differ in score, and took the best");
    Tally unsure = new Tally(label + ": no probability is used, because some groups have none");
    boolean hasProbabilities = layout.has(ProteinRole.PROBABILITY) || layout.has(ProteinRole.PEP);
    List<ScoredGroup> groups = new ArrayList<>();
    for (int index = 0; index < rowsOfGroup.size(); index++) {
      monitor.checkCancelled();
      ScoredGroup group = merge(index, uneven);
      if (Double.isNaN(group.probability()) && hasProbabilities) {
        unsure.add(group.accessions().get(0));
      }
      groups.add(group);
    }
    uneven.report(monitor);
    unsure.report(monitor);
    return new GroupList(groups);
  }

  /** A group with any target member is a target, and has the values of its best row. */
  private ScoredGroup merge(int group, Tally uneven) {
    ScoredGroup best = rows.get(rowsOfGroup.get(group).get(0)).claim();
    boolean isEven = true;
    for (int row : rowsOfGroup.get(group)) {
      ScoredGroup claim = rows.get(row).claim();
      isEven &= claim.score() == best.score();
      best = Double.compare(claim.score(), best.score()) > 0 ? claim : best;
    }
    if (!isEven) {
      uneven.add(best.accessions().get(0));
    }
    List<String> targets = new ArrayList<>();
    List<String> decoys = new ArrayList<>();
    for (Member member : members(group)) {
      (member.isDecoy() ? decoys : targets).add(member.accession());
    }
    return new ScoredGroup(
        targets.isEmpty() ? decoys : targets,
        best.score(),
        best.probability(),
        best.qValue(),
        targets.isEmpty(),
        best.sharing());
  }

  private boolean areTagged(List<String> accessions) {
    for (String accession : accessions) {
      if (!isTagged(accession)) {
        return false;
      }
    }
    return true;
  }

  private boolean isTagged(String accession) {
    for (DecoyTag tag : tags) {
      if (tag.matches(accession)) {
        return true;
      }
    }
    return false;
  }

  private String describe() {
    List<String> signs = new ArrayList<>();
    if (layout.has(ProteinRole.DECOY)) {
      signs.add("column '" + nameOf(ProteinRole.DECOY) + "'");
    }
    if (tagsDecide) {
      tags.stream().filter(DecoyTag::isPresent).forEach(tag -> signs.add(tag.describe()));
    }
    return String.format(
        Locale.ROOT,
        "%d rows make %d groups, %d of them decoys%s, ranked by '%s', %s first.",
        rows.size(),
        list.size(),
        list.decoyCount(),
        signs.isEmpty() ? "" : " (" + String.join(", ", signs) + ")",
        nameOf(ProteinRole.SCORE),
        layout.lowestIsBest() ? "lowest" : "highest");
  }

  private String nameOf(ProteinRole role) {
    return columns.get(layout.at(role)).name();
  }
}
