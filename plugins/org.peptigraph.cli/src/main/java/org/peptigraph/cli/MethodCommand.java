package org.peptigraph.cli;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.peptigraph.core.fido.FidoOptions;
import org.peptigraph.core.graph.ProteinGraph;
import org.peptigraph.core.mipgem.Mipgem;
import org.peptigraph.core.step.Port;
import org.peptigraph.core.step.PortValues;
import org.peptigraph.core.step.Setting;
import org.peptigraph.core.step.Settings;
import org.peptigraph.core.step.Step;
import org.peptigraph.core.steps.bounds.BoundsStep;
import org.peptigraph.core.steps.fido.FidoStep;
import org.peptigraph.core.steps.graph.GraphStep;
import org.peptigraph.core.steps.mipgem.MipgemStep;
import org.peptigraph.core.steps.shared.AsPrinted;

/** Reads a search, builds its graph, and runs one method on it with its paper's defaults. */
record MethodCommand(
    String name, String summary, Step step, Port<ProteinGraph> port, Settings presets)
    implements Command {

  static MethodCommand fido() {
    return new MethodCommand(
        "fido",
        "Fido as published, with given parameters or its grid search, solved exactly.",
        new FidoStep(),
        FidoStep.GRAPH,
        Settings.DEFAULTS.with(FidoStep.SEARCH, FidoOptions.Search.GRID));
  }

  static MethodCommand mipgem() {
    return new MethodCommand(
        "mipgem",
        "MIPGEM: proteins and genes from the peptides above 0.9, on the pruned graph.",
        new MipgemStep(),
        MipgemStep.GRAPH,
        Settings.DEFAULTS
            .with(GraphStep.MIN_PROBABILITY, Mipgem.CUT_OFF)
            .with(GraphCommand.PRUNE, true)
            .with(MipgemStep.PREPARE, false));
  }

  static MethodCommand bounds() {
    return new MethodCommand(
        "bounds",
        "ProteinInfer: each protein's probability between a lower and an upper bound.",
        new BoundsStep(),
        BoundsStep.GRAPH,
        Settings.DEFAULTS);
  }

  @Override
  public Operands operands() {
    return Operands.SEARCHES;
  }

  @Override
  public List<Setting<?>> settings() {
    // A script may pass the flag to every published method, also to one that corrects nothing.
    // The command prepares MIPGEM's graph by flags of its own.
    return GraphCommand.settingsWith(
        Stream.concat(step.settings().stream(), Stream.of(AsPrinted.SETTING))
            .filter(setting -> !setting.equals(MipgemStep.PREPARE))
            .distinct()
            .toList());
  }

  @Override
  public void run(Job job) {
    announce(job, job.runAndWrite(step, new PortValues().put(port, GraphCommand.graph(job))));
  }

  /** Says what a step found at 1% FDR, if it knows. */
  static void announce(Job job, Step.Result result) {
    Map<String, Object> facts = result.variables().values();
    if (facts.get("groups_at_1_percent_fdr") instanceof Integer groups) {
      int genes = (Integer) facts.getOrDefault("genes_at_1_percent_fdr", 0);
      job.console().say(headline(0.01, groups, genes));
    }
  }

  /** Scripts may read this line, so its numbers have no commas. */
  static String headline(double fdr, long groups, long genes) {
    return "At "
        + BigDecimal.valueOf(fdr).movePointRight(2).stripTrailingZeros().toPlainString()
        + "% FDR: "
        + counted(groups, "protein group")
        + (genes == 0 ? "" : " and " + counted(genes, "gene"))
        + ".";
  }

  private static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
