package org.peptigraph.core.coverage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.peptigraph.core.InputException;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.coverage.PsmCutoff.Basis;
import org.peptigraph.core.table.Row;
import org.peptigraph.core.table.Table;
import org.peptigraph.core.table.Tally;

/**
 * The target PSMs of a table that pass an FDR limit. Each run is filtered by itself, so that it
 * counts the same whichever runs come with it.
 *
 * @param runs in the order of their first rows
 * @param basis what the FDR was taken from, in words
 */
public record AcceptedPsms(List<RunSeries.Run> runs, String basis) {
  private static final String UNNAMED = "(unnamed)";

  /** Reads the table twice: for the cutoffs, and for the PSMs that pass them. */
  public static AcceptedPsms of(Table table, PsmLayout layout, double fdrLimit, Monitor monitor) {
    Map<String, RunRows> rows = new LinkedHashMap<>();
    cutoffs(table, layout, fdrLimit, monitor)
        .forEach((name, cutoff) -> rows.put(name, new RunRows(cutoff)));
    collect(table, layout, rows, monitor);

    List<RunSeries.Run> runs = new ArrayList<>();
    Tally empty = new Tally("Runs left out because none of their PSMs passes the FDR limit");
    Tally unfiltered =
        new Tally(
            "Runs taken as already filtered, since they have no q-values, no decoys with scores"
                + " and no probabilities");
    rows.forEach(
        (key, run) -> {
          String name = key.isEmpty() ? UNNAMED : key;
          if (run.size == 0) {
            empty.add(name);
            return;
          }
          runs.add(new RunSeries.Run(name, run.inOrder(), run.cutoff.fdr()));
          if (run.cutoff.basis() == Basis.NOTHING) {
            unfiltered.add(name);
          }
        });
    String basis =
        rows.values().stream()
            .map(run -> run.cutoff.basis().label)
            .distinct()
            .collect(Collectors.joining("; "));
    if (runs.isEmpty()) {
      throw new InputException(
          rows.isEmpty()
              ? "The table has no PSMs."
              : "No target PSM passes an FDR of " + fdrLimit + " (psm-fdr). Basis: " + basis + ".");
    }
    empty.report(monitor);
    unfiltered.report(monitor);
    long unordered = rows.values().stream().filter(run -> run.lacksScans).count();
    if (unordered > 0) {
      monitor.note(
          "Without scan numbers, DiriSim takes the rows to be in the order of acquisition ("
              + unordered
              + " of "
              + runs.size()
              + " runs).");
    }
    if (rows.containsKey("") && rows.size() > 1) {
      monitor.warn("Rows that name no run were taken as one run, " + UNNAMED + ".");
    }
    return new AcceptedPsms(List.copyOf(runs), basis);
  }

  private static Map<String, PsmCutoff> cutoffs(
      Table table, PsmLayout layout, double fdrLimit, Monitor monitor) {
    Map<String, PsmCutoff.Evidence> evidence = new LinkedHashMap<>();
    monitor.progress(0, "Filtering PSMs");
    table.forEach(
        row -> {
          monitor.checkCancelled();
          if (!row.text(layout.peptide()).isEmpty()) {
            evidence
                .computeIfAbsent(layout.runOf(row), name -> new PsmCutoff.Evidence(fdrLimit))
                .add(row, layout);
          }
        });
    Map<String, PsmCutoff> cutoffs = new LinkedHashMap<>();
    evidence.forEach(
        (name, ofRun) -> {
          monitor.checkCancelled();
          cutoffs.put(name, ofRun.cutoff());
        });
    return cutoffs;
  }

  private static void collect(
      Table table, PsmLayout layout, Map<String, RunRows> runs, Monitor monitor) {
    Map<String, Integer> numbers = new HashMap<>();
    Tally noPeptide = new Tally("Rows skipped because they have no peptide");
    Tally noValue = new Tally("Rows skipped because they lack the value that filters their run");
    monitor.progress(0.5, "Filtering PSMs");
    table.forEach(
        row -> {
          monitor.checkCancelled();
          String peptide = row.text(layout.peptide());
          RunRows run = runs.get(layout.runOf(row));
          if (peptide.isEmpty() || run == null) {
            noPeptide.add(row.where());
          } else if (!layout.isDecoy(row)) {
            double value = run.cutoff.valueOf(row, layout);
            if (Double.isNaN(value)) {
              noValue.add(row.where());
            } else if (run.cutoff.accepts(value)) {
              run.add(numbers.computeIfAbsent(peptide, key -> numbers.size()), row, layout);
            }
          }
        });
    noPeptide.report(monitor);
    noValue.report(monitor);
  }

  /** The accepted PSMs of one run, in the order of the table. */
  private static final class RunRows {
    final PsmCutoff cutoff;
    final IntStream.Builder peptides = IntStream.builder();

    /** The scan number in the high half, and the position in the low. */
    final LongStream.Builder scans = LongStream.builder();

    int size;
    boolean lacksScans;

    RunRows(PsmCutoff cutoff) {
      this.cutoff = cutoff;
    }

    void add(int peptide, Row row, PsmLayout layout) {
      peptides.add(peptide);
      int scan = lacksScans ? -1 : layout.scanOf(row);
      lacksScans = scan < 0;
      if (!lacksScans) {
        scans.add(((long) scan << Integer.SIZE) | size);
      }
      size++;
    }

    int[] inOrder() {
      int[] asRead = peptides.build().toArray();
      return lacksScans
          ? asRead
          : scans.build().sorted().mapToInt(key -> asRead[(int) key]).toArray();
    }
  }
}
