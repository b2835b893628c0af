package org.peptigraph.core.steps.summarize;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.graph.ProteinGraph;
import org.peptigraph.core.proteins.GroupedProteins;
import org.peptigraph.core.step.Form;
import org.peptigraph.core.step.Port;
import org.peptigraph.core.step.PortValues;
import org.peptigraph.core.step.Setting;
import org.peptigraph.core.step.Settings;
import org.peptigraph.core.step.Step;
import org.peptigraph.core.steps.fido.FidoStep;
import org.peptigraph.core.steps.graph.GraphStep;
import org.peptigraph.core.summary.SearchEvidence;
import org.peptigraph.core.summary.Summarizer;
import org.peptigraph.core.summary.Summary;
import org.peptigraph.core.summary.SummaryTables;
import org.peptigraph.core.table.Column;
import org.peptigraph.core.table.Facts;
import org.peptigraph.core.table.Table;

/** The Protein Summary. */
public final class SummaryStep implements Step {
  public static final Port<Table> GROUPS =
      Port.table(
          "groups",
          "Groups",
          "The list: one row for each target group within the FDR, best first.");
  public static final Port<Table> SAMPLES =
      Port.table(
          "samples",
          "Samples",
          "A listed group in each sample where it has an accepted match, and whether it is found"
              + " there.");
  public static final Port<Table> ASSIGNMENTS =
      Port.table("assignments", "Assignments", "Each accepted peptide with its listed groups.");

  /** It is no output: views and commands take the summary from a result by it. */
  private static final Port<Summary> SUMMARY =
      new Port<>(Port.Kind.TABLE, "summary", "Summary", "", false);

  @Override
  public String name() {
    return "Protein Summary";
  }

  @Override
  public String summary() {
    return "Turns any method's proteins into the list for a paper, with samples and evidence.";
  }

  @Override
  public String description() {
    return """
    Keeps the target groups within the FDR limit, one row each, with the leading protein, \
    genes, peptides and spectral counts. A FASTA file adds descriptions and sequence coverage. \
    Contaminants are flagged, and stay in the list.

    Only accepted PSMs and peptides are counted. A group is found in a sample if a peptide \
    that no other listed group has is good enough there, at an FDR estimated within that \
    sample. A shared peptide alone is not enough, as it may come from a relative.

    Connect the unfiltered protein table, and the PSM table that it was inferred from. If \
    the Graph Builder mapped the peptides or treated I and L alike, set the same here.\
    """;
  }

  @Override
  public List<Port<?>> inputs() {
    return SummarySettings.INPUTS;
  }

  @Override
  public List<Port<?>> outputs() {
    return List.of(GROUPS, SAMPLES, ASSIGNMENTS);
  }

  @Override
  public List<Setting<?>> settings() {
    return SummarySettings.all();
  }

  @Override
  public Form form() {
    return Form.leading(SummarySettings.FDR, GraphStep.FASTA, SummarySettings.CONTAMINANTS)
        .showIfGiven(GraphStep.FASTA, GraphStep.MAP_PEPTIDES);
  }

  @Override
  public Facts variables(Settings settings) {
    return new Facts().wholes("listed_groups", "accepted_peptides", "accepted_psms", "samples");
  }

  @Override
  public Map<Port<Table>, List<Column>> configure(
      Map<Port<Table>, List<Column>> inputs, Settings settings) {
    SummarySettings.check(inputs, settings);
    return Map.of(
        GROUPS, SummaryTables.GROUPS,
        SAMPLES, SummaryTables.SAMPLES,
        ASSIGNMENTS, SummaryTables.ASSIGNMENTS);
  }

  @Override
  public Result run(PortValues inputs, Settings settings, Monitor monitor) {
    SearchEvidence evidence = evidence(inputs, graph(inputs, settings, monitor), settings, monitor);
    return result(summarize(inputs, evidence, settings, monitor));
  }

  /** The graph of the PSM input, in which every sequence is one peptide. */
  public static ProteinGraph graph(PortValues inputs, Settings settings, Monitor monitor) {
    return GraphStep.graph(inputs, SummarySettings.bySequence(settings), monitor);
  }

  /** The half of the work that needs no proteins, given such a graph. */
  public static SearchEvidence evidence(
      PortValues inputs, ProteinGraph graph, Settings settings, Monitor monitor) {
    return new SearchEvidence(
        graph,
        GraphStep.matches(inputs.get(SummarySettings.PSMS), SummarySettings.bySequence(settings)),
        SummarySettings.design(inputs, settings),
        settings.get(SummarySettings.PEPTIDE_FDR).orElse(settings.get(SummarySettings.FDR)),
        monitor);
  }

  /** The same beside an inference, whose graph serves unless it splits or drops peptides. */
  public static SearchEvidence evidenceBeside(
      PortValues inputs, ProteinGraph inferred, Settings settings, Monitor monitor) {
    boolean serves = SummarySettings.isBySequence(settings);
    return evidence(
        inputs, serves ? inferred : graph(inputs, settings, monitor), settings, monitor);
  }

  /**
   * The other half, for the tables of the inference, whose genes have an FDR of their own. It asks
   * for the evidence as late as it can.
   */
  public static Summary summarizeInference(
      Result inference, Supplier<SearchEvidence> evidence, Settings settings, Monitor monitor) {
    Summary summary =
        Summarizer.summarize(
            GroupedProteins.read(inference.outputs().get(FidoStep.PROTEINS), Monitor.SILENT),
            evidence.get(),
            SummarySettings.options(settings, monitor),
            monitor);
    Summary.Level genes =
        Summarizer.geneLevel(
            inference.outputs().get(FidoStep.GENES), settings.get(SummarySettings.FDR));
    Map<String, Object> fit = inference.variables().values();
    return summary.withLevels(
        summary.levels().groups().from(String.valueOf(fit.get("q_values"))),
        genes.from(String.valueOf(fit.get("gene_q_values"))));
  }

  /** The other half, for any protein table. */
  public static Summary summarize(
      PortValues inputs, SearchEvidence evidence, Settings settings, Monitor monitor) {
    return Summarizer.summarize(
        SummarySettings.PROTEIN_TABLE.read(inputs, settings, monitor),
        evidence,
        SummarySettings.options(settings, monitor),
        monitor);
  }

  public static Result result(Summary summary) {
    Summary.Levels levels = summary.levels();
    return new Result(
        new PortValues()
            .put(GROUPS, SummaryTables.groups(summary))
            .put(SAMPLES, SummaryTables.samples(summary))
            .put(ASSIGNMENTS, SummaryTables.assignments(summary))
            .put(SUMMARY, summary),
        new Facts()
            .add("listed_groups", (int) levels.groups().targets())
            .add("accepted_peptides", (int) levels.peptides().targets())
            .add("accepted_psms", (int) levels.psms().targets())
            .add("samples", summary.samples().size()));
  }

  /** The summary behind a result of this step. */
  public static Summary summary(Result result) {
    return result.outputs().get(SUMMARY);
  }
}
