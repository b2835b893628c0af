package org.peptigraph.core.report;

import static org.peptigraph.core.page.Words.counted;
import static org.peptigraph.core.page.Words.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;
import org.peptigraph.core.Version;
import org.peptigraph.core.page.Page;
import org.peptigraph.core.page.Page.Tile;
import org.peptigraph.core.summary.Summary;
import org.peptigraph.core.summary.SummaryGroup;
import org.peptigraph.core.table.Table;

/**
 * A search's result as one page: the list with its evidence first, and the parameters last.
 *
 * @param genes the inference's table of genes, where there is one
 */
public record Report(Summary summary, @Nullable Table genes, Provenance provenance) {

  public String html() {
    ForkJoinTask<List<Page.Figure>> plots =
        ForkJoinTask.adapt(() -> ReportPlots.of(summary)).fork();
    Page page = new Page(header(), provenance.warnings());
    page.section("Protein groups").groups(ReportGroups.of(summary));
    if (summary.samples().size() > 1) {
      SampleSections.addTo(page, summary);
    }
    if (genes != null && summary.levels().genes().targets() > 0) {
      page.section("Genes")
          .paragraph(
              "A gene is present if any of its proteins is. So it can be certain while it stays"
                  + " open which protein that is.")
          .table(genes, "gene");
    }
    FdrSection.addTo(page, summary, plots.join());
    page.section("Methods")
        .paragraph("For a methods section. Add your search engine, its settings and the database.")
        .quotation(MethodsText.of(summary, provenance))
        .list("Files", provenance.files())
        .list("What was read and chosen", provenance.notes());
    return page.section("Parameters")
        .values("Fitted to the data", provenance.fit())
        .values("Settings that were changed", provenance.values(true))
        .values("Settings at their defaults", provenance.values(false))
        .html();
  }

  private Page.Header header() {
    Summary.Levels levels = summary.levels();
    List<Tile> tiles = new ArrayList<>();
    if (levels.genes().targets() > 0) {
      tiles.add(new Tile(levels.genes().targets(), "Genes"));
    }
    tiles.add(new Tile(levels.peptides().targets(), "Peptides"));
    tiles.add(new Tile(levels.psms().targets(), "PSMs"));
    if (summary.samples().size() > 1) {
      tiles.add(new Tile(summary.samples().size(), "Samples"));
    }
    return new Page.Header(
        "Peptigraph " + Version.NUMBER,
        counted(levels.groups().targets(), "protein group")
            + " at "
            + percent(summary.fdr())
            + " FDR",
        detail(),
        tiles);
  }

  private String detail() {
    int listed = 0;
    int contaminants = 0;
    double lowest = Double.POSITIVE_INFINITY;
    for (SummaryGroup group : summary.groups()) {
      listed += group.isListed() ? 1 : 0;
      contaminants += group.isListed() && group.isContaminant() ? 1 : 0;
      lowest = !group.isDecoy() && group.qValue() < lowest ? group.qValue() : lowest;
    }
    if (listed == 0) {
      return Double.isFinite(lowest)
          ? "The best group would need an FDR of " + percent(lowest) + ". All are shown below."
          : "There is no target group with a q-value.";
    }
    return (contaminants == 0 ? "" : "That includes " + counted(contaminants, "contaminant") + ". ")
        + "Choose a group to see why it got its score.";
  }
}
