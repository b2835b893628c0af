package org.peptigraph.core.steps.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.graph.GraphBuilder;
import org.peptigraph.core.graph.GraphOptions;
import org.peptigraph.core.graph.Protein;
import org.peptigraph.core.graph.ProteinGraph;
import org.peptigraph.core.graph.Sources;
import org.peptigraph.core.step.Domain;
import org.peptigraph.core.step.Form;
import org.peptigraph.core.step.Port;
import org.peptigraph.core.step.PortValues;
import org.peptigraph.core.step.Setting;
import org.peptigraph.core.step.Settings;
import org.peptigraph.core.step.Step;
import org.peptigraph.core.steps.read.ReaderStep;
import org.peptigraph.core.summary.MatchTable;
import org.peptigraph.core.table.Column;
import org.peptigraph.core.table.Facts;
import org.peptigraph.core.table.Table;

/** The Graph Builder. */
public final class GraphStep implements Step {
  public static final Port<Table> PSMS = MatchColumns.PSMS;
  public static final Port<Table> GENES = GeneColumns.TABLE;
  public static final Port<ProteinGraph> GRAPH =
      Port.graph("graph", "Graph", "The peptides, their proteins and the proteins' genes.");
  public static final Port<Table> EDGES =
      Port.table("edges", "Edges", "One row for each peptide of each protein.");

  private static final String PEPTIDES = "Peptides";

  public static final Setting<Double> MIN_PROBABILITY =
      new Setting<>(
          "min-probability",
          "Minimum probability",
          PEPTIDES,
          new Domain.Real(0, true, 1, false),
          GraphOptions.DEFAULTS.minProbability(),
          "Keep the peptides above this probability. 0 keeps all, which is best for the"
              + " recommended model; MIPGEM expects 0.9.");
  public static final Setting<Boolean> MODIFICATIONS_APART =
      flag(
          "modifications-apart",
          "Count modified forms apart",
          "Each modified form of a sequence is a peptide of its own.");
  public static final Setting<Boolean> CHARGES_APART =
      flag(
          "charges-apart",
          "Count charge states apart",
          "Each charge state of a sequence is a peptide of its own.");
  public static final Setting<Boolean> MERGE_IL =
      flag(
          "merge-il",
          "Treat I and L alike",
          "Read isoleucine as leucine, which has the same mass. This also holds where peptides are"
              + " mapped to a FASTA file.");
  public static final Setting<GraphOptions.Combine> COMBINE =
      new Setting<>(
          "combine",
          "Probability of a peptide",
          PEPTIDES,
          new Domain.Choice<>(GraphOptions.Combine.class),
          GraphOptions.DEFAULTS.combine(),
          "The best of its rows' probabilities, their mean, or that any row is right. The last"
              + " takes the rows as independent, which overstates a peptide.");
  public static final Setting<GraphOptions.Proteins> PEPTIDE_PROTEINS =
      new Setting<>(
          "peptide-proteins",
          "Proteins of a peptide",
          PEPTIDES,
          new Domain.Choice<>(GraphOptions.Proteins.class),
          GraphOptions.DEFAULTS.proteins(),
          "Those of all of its rows, or only those of its best match.");

  public static final Setting<String> FASTA = SourceSettings.FASTA;
  public static final Setting<Boolean> MAP_PEPTIDES = SourceSettings.MAP_PEPTIDES;
  public static final Setting<String> GENE_PATTERN = SourceSettings.GENE_PATTERN;

  @Override
  public String name() {
    return "Graph Builder";
  }

  @Override
  public String summary() {
    return "Joins peptides and proteins into the graph that the inference nodes work on.";
  }

  @Override
  public String description() {
    return """
    Merges the matches of each peptide, links the peptide to its proteins, and marks the \
    decoys. Proteins with just the same peptides cannot be told apart, and form a group.

    A protein's gene comes from the gene table, or else from the FASTA file's headers, or else \
    from the PSM table. Decoy proteins get decoy genes. With a FASTA file the node can also \
    find each peptide's proteins itself.

    Pass all matches, weak ones and decoys included: the Fido Marginalizer learns from them \
    how far to trust the rest.\
    """;
  }

  @Override
  public List<Port<?>> inputs() {
    return List.of(PSMS, GENES);
  }

  @Override
  public List<Port<?>> outputs() {
    return List.of(GRAPH, EDGES);
  }

  @Override
  public List<Setting<?>> settings() {
    List<Setting<?>> settings = new ArrayList<>(MatchColumns.SETTINGS);
    settings.addAll(
        List.of(
            MIN_PROBABILITY,
            MODIFICATIONS_APART,
            CHARGES_APART,
            MERGE_IL,
            COMBINE,
            PEPTIDE_PROTEINS,
            ReaderStep.DECOY,
            FASTA,
            MAP_PEPTIDES,
            GENE_PATTERN,
            GeneColumns.PROTEIN_COLUMN,
            GeneColumns.GENE_COLUMN));
    return settings;
  }

  @Override
  public Form form() {
    return Form.leading(
            MatchColumns.PEPTIDE_COLUMN,
            MatchColumns.PROTEIN_COLUMN,
            MatchColumns.PROBABILITY_COLUMN,
            MatchColumns.PEP_COLUMN,
            FASTA,
            MAP_PEPTIDES,
            MIN_PROBABILITY)
        .showIfGiven(FASTA, MAP_PEPTIDES)
        .showIf(MODIFICATIONS_APART, List.of(true), MatchColumns.MODIFIED_COLUMN)
        .showIf(CHARGES_APART, List.of(true), MatchColumns.CHARGE_COLUMN)
        .offer(GraphOptions.Combine.BEST, "That of its best match")
        .offer(GraphOptions.Combine.MEAN, "The mean of its matches")
        .offer(GraphOptions.Combine.ANY, "That any match is right")
        .offer(GraphOptions.Proteins.UNION, "Those of all its matches")
        .offer(GraphOptions.Proteins.BEST_MATCH, "Those of its best match");
  }

  @Override
  public Facts variables(Settings settings) {
    return new Facts()
        .wholes("peptides", "proteins", "decoy_proteins", "groups", "components", "genes")
        .texts("decoy_tag")
        .wholes("unplaced_peptides");
  }

  @Override
  public Map<Port<Table>, List<Column>> configure(
      Map<Port<Table>, List<Column>> inputs, Settings settings) {
    var unused =
        new MatchColumns(inputs.getOrDefault(PSMS, List.of()), settings, options(settings));
    SourceSettings.check(Optional.ofNullable(inputs.get(GENES)), settings);
    return Map.of(EDGES, EdgeTable.COLUMNS);
  }

  @Override
  public Result run(PortValues inputs, Settings settings, Monitor monitor) {
    return lastGraph(inputs)
        .map(last -> last.keep(settings, monitor, recorder -> build(inputs, settings, recorder)))
        .orElseGet(() -> build(inputs, settings, monitor));
  }

  /** The graph that {@link #run} gives, without building it twice where that can be helped. */
  public static ProteinGraph graph(PortValues inputs, Settings settings, Monitor monitor) {
    return lastGraph(inputs)
        .flatMap(last -> last.take(settings, monitor))
        .orElseGet(() -> build(inputs, settings, monitor).outputs().get(GRAPH));
  }

  /** A graph with a gene table depends on two tables, and is not kept. */
  private static Optional<LastGraph> lastGraph(PortValues inputs) {
    return inputs.get(PSMS) instanceof LastGraph.Source source && inputs.find(GENES).isEmpty()
        ? Optional.of(source.lastGraph())
        : Optional.empty();
  }

  private static Result build(PortValues inputs, Settings settings, Monitor monitor) {
    Table psms = inputs.get(PSMS);
    GraphOptions options = options(settings);
    Sources sources = SourceSettings.read(inputs.find(GENES), settings, monitor);
    GraphBuilder builder = new GraphBuilder(options);
    MatchColumns.of(psms, settings, options).read(psms, builder, monitor);
    GraphBuilder.Result result = builder.build(sources, monitor);
    ProteinGraph graph = result.graph();
    if (graph.peptides().isEmpty()) {
      monitor.warn("The graph is empty: the table has no peptide that could be kept.");
    }
    return new Result(
        new PortValues().put(GRAPH, graph).put(EDGES, new EdgeTable(graph)),
        facts(result, monitor));
  }

  /** The settings that choose the columns of the PSM table. */
  public static List<Setting<?>> columnSettings() {
    return MatchColumns.SETTINGS;
  }

  /** The PSM table as this step reads it. */
  public static MatchTable matches(Table psms, Settings settings) {
    return MatchColumns.of(psms, settings, options(settings)).matches(psms);
  }

  private static Facts facts(GraphBuilder.Result result, Monitor monitor) {
    ProteinGraph graph = result.graph();
    long genes =
        graph.proteins().stream().map(Protein::gene).filter(Objects::nonNull).distinct().count();
    int decoys = (int) graph.proteins().stream().filter(Protein::decoy).count();
    monitor.note(
        "The graph has "
            + graph.peptides().size()
            + " peptides and "
            + graph.proteins().size()
            + " proteins ("
            + decoys
            + " decoys) in "
            + graph.groups().count()
            + " groups.");
    return new Facts()
        .add("peptides", graph.peptides().size())
        .add("proteins", graph.proteins().size())
        .add("decoy_proteins", decoys)
        .add("groups", graph.groups().count())
        .add("components", graph.components().count())
        .add("genes", (int) genes)
        .add("decoy_tag", result.decoyTag())
        .add("unplaced_peptides", result.unplacedPeptides());
  }

  private static GraphOptions options(Settings settings) {
    return new GraphOptions(
        settings.get(MIN_PROBABILITY),
        settings.get(MODIFICATIONS_APART),
        settings.get(CHARGES_APART),
        settings.get(MERGE_IL),
        settings.get(COMBINE),
        settings.get(PEPTIDE_PROTEINS),
        settings.get(ReaderStep.DECOY));
  }

  private static Setting<Boolean> flag(String key, String label, String help) {
    return new Setting<>(key, label, PEPTIDES, new Domain.Flag(), false, help);
  }
}
