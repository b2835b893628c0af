package org.peptigraph.core.report;

import static org.peptigraph.core.page.Words.grouped;
import static org.peptigraph.core.page.Words.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.peptigraph.core.page.Page;
import org.peptigraph.core.summary.Summary;
import org.peptigraph.core.summary.Summary.Level;
import org.peptigraph.core.summary.SummaryGroup;
import org.peptigraph.core.table.Column;

/** How much was accepted at each level, how sure that is, and what another limit would give. */
final class FdrSection {
  private static final List<Column> LEVELS =
      List.of(
          Column.text("Level"),
          Column.real("Limit"),
          Column.whole("Accepted"),
          Column.whole("Decoys that pass"),
          Column.real("Estimated FDR"),
          Column.text("Estimated from"));
  private static final List<Column> LIMITS =
      List.of(
          Column.real("FDR"),
          Column.whole("Protein groups"),
          Column.whole("Proteins in them"),
          Column.whole("Decoy groups that pass"));

  private FdrSection() {}

  static void addTo(Page page, Summary summary, List<Page.Figure> plots) {
    Summary.Levels levels = summary.levels();
    List<List<String>> rows = new ArrayList<>();
    rows.add(row("PSMs", levels.psms()));
    rows.add(row("Peptides", levels.peptides()));
    rows.add(row("Protein groups", levels.groups()));
    boolean hasGenes = levels.genes().targets() > 0;
    if (hasGenes) {
      rows.add(row("Genes", levels.genes()));
    }
    boolean hasDecoys = summary.groups().stream().anyMatch(SummaryGroup::isDecoy);
    page.section("FDR")
        .grid(LEVELS, rows)
        .paragraph(
            "The false discovery rate (FDR) is the share of a list that is expected to be wrong."
                + " Each level has its own: wrong PSMs scatter over many proteins while right ones"
                + " pile up on few, so an FDR of 1% among PSMs is more than that among proteins."
                + (hasGenes ? "" : " No listed protein has a gene name, so genes are not counted."))
        .paragraph(
            hasDecoys
                ? "Decoys are made-up proteins that were searched along with the real ones, the"
                    + " targets. About as many wrong targets as decoys pass a limit."
                : "There are no decoy groups to check the list against, so its FDR is only as good"
                    + " as the probabilities in the input.")
        .heading("The list at other limits")
        .grid(LIMITS, atLimits(summary))
        .figures(plots);
  }

  private static List<String> row(String name, Level level) {
    return List.of(
        name,
        percent(level.limit()),
        grouped(level.targets()),
        grouped(level.decoys()),
        percent(level.fdr()),
        level.basis());
  }

  private static List<List<String>> atLimits(Summary summary) {
    List<List<String>> rows = new ArrayList<>();
    for (double limit : new TreeSet<>(List.of(summary.fdr(), 0.01, 0.05, 0.1))) {
      int targets = 0;
      int proteins = 0;
      int decoys = 0;
      for (SummaryGroup group : summary.groups()) {
        if (group.qValue() <= limit) {
          decoys += group.isDecoy() ? 1 : 0;
          targets += group.isDecoy() ? 0 : 1;
          proteins += group.isDecoy() ? 0 : group.members().size();
        }
      }
      rows.add(List.of(percent(limit), grouped(targets), grouped(proteins), grouped(decoys)));
    }
    return rows;
  }
}
