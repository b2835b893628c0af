package org.peptigraph.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.peptigraph.core.export.ExportFormat;
import org.peptigraph.core.export.Results;
import org.peptigraph.core.report.Provenance;
import org.peptigraph.core.report.Report;
import org.peptigraph.core.step.Domain;
import org.peptigraph.core.step.PortValues;
import org.peptigraph.core.step.Setting;
import org.peptigraph.core.steps.summarize.SummarySettings;
import org.peptigraph.core.steps.summarize.SummaryStep;
import org.peptigraph.core.steps.write.WriterStep;
import org.peptigraph.core.summary.SearchEvidence;
import org.peptigraph.core.summary.Summary;
import org.peptigraph.core.summary.SummaryTables;
import org.peptigraph.core.table.Facts;
import org.peptigraph.core.table.Table;

/** The Protein Summary and the Result Writer, which share their work within one command. */
final class SummaryRun {
  static final Setting<String> SAMPLES =
      new Setting<>(
          "samples",
          "Sample table",
          SummarySettings.SAMPLE_TABLE.label(),
          new Domain.File(),
          "",
          "A table with the columns run and sample, to join fractions or repeats. Without it a"
              + " sample is a FragPipe or MaxQuant experiment, or else a run.");

  static final Setting<String> EXPORT =
      new Setting<>(
          "export",
          "Formats",
          "Output",
          new Domain.Text(),
          "",
          "Further files to write: any of mztab, idxml and xlsx, with commas between them.");

  /** The sample table, to which the command adds the PSMs and the proteins. */
  final PortValues inputs = new PortValues();

  private final Job job;
  private final Set<ExportFormat> formats;

  /** It comes first, so that a slip in a flag shows before a long search is read. */
  SummaryRun(Job job) {
    this.job = job;
    formats = ExportFormat.parse(job.settings().get(EXPORT));
    job.file(SAMPLES)
        .map(file -> SummarySettings.readSampleTable(file, job.settings(), job.console()))
        .ifPresent(table -> inputs.put(SummarySettings.SAMPLE_TABLE, table));
    SummarySettings.checkFiles(inputs, job.settings());
  }

  /**
   * Writes the tables, the report, and the exports. Genes and fit are an inference's, if it ran.
   */
  void write(
      Command command, Summary summary, SearchEvidence evidence, @Nullable Table genes, Facts fit) {
    job.out().writeAll(new SummaryStep(), SummaryStep.result(summary).outputs());
    job.out().write("counts", SummaryTables.counts(summary));
    List<Setting<?>> declared = new ArrayList<>(Flags.settings(command));
    declared.removeAll(List.of(Flags.THREADS, EXPORT, SummarizeCommand.SEARCH));
    List<String> files = new ArrayList<>(job.inputs().stream().map(Path::toString).toList());
    files.addAll(job.settings().get(SummarizeCommand.SEARCH));
    Console console = job.console();
    Report report =
        new Report(
            summary,
            genes,
            new Provenance(
                files,
                fit.values(),
                declared,
                job.settings(),
                console.notes(),
                console.warnings()));
    job.out().writeFile("report.html", out -> out.write(report.html().getBytes(UTF_8)));
    Results results = WriterStep.results(summary, evidence, declared, job.settings());
    for (ExportFormat format : ExportFormat.values()) {
      if (formats.contains(format)) {
        job.out().writeFile(format.fileName(), out -> format.write(results, out, job.console()));
      } else if (Files.exists(job.out().resolve(format.fileName()))) {
        job.console()
            .say(
                format.fileName()
                    + " is of an earlier run. --export "
                    + format.key()
                    + " renews it.");
      }
    }
    job.console().say(headline(summary));
    job.out()
        .endWith(
            "The list is "
                + job.out().resolve("groups.tsv")
                + ". For its evidence, open "
                + job.out().resolve("report.html"));
  }

  private static String headline(Summary summary) {
    Summary.Levels levels = summary.levels();
    return MethodCommand.headline(
        summary.fdr(), levels.groups().targets(), levels.genes().targets());
  }
}
