package org.peptigraph.core.io.search;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.peptigraph.core.InputException;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.io.search.StoredPsms.Origin;
import org.peptigraph.core.io.text.InputFile;
import org.peptigraph.core.table.Facts;
import org.peptigraph.core.table.Table;
import org.peptigraph.core.table.Tally;

/** Reads the result files of a search, in any mix of formats, into one PSM table. */
public final class Search {
  /** The table streams from a compact copy, so reading it neither parses nor warns again. */
  public record Result(Table psms, Facts facts) {}

  private final Matches matches;
  private final Monitor monitor;
  private final Map<Path, String> defaultRuns = new HashMap<>();

  /**
   * The runs of the files that are not named as decoys, and whether one is named as their targets.
   */
  private final Map<String, Boolean> twins = new HashMap<>();

  private final Set<Path> seen = new HashSet<>();
  private final Tally givenTwice = new Tally("Files that were given twice, and are read once");

  private Search(ReadOptions options, Monitor monitor) {
    this.monitor = monitor;
    matches = new Matches(options, new Spool(Spool.MEMORY_BYTES));
  }

  /** Reads files, and of each folder the best view of every search in it. */
  public static Result read(List<Path> paths, ReadOptions options, Monitor monitor) {
    Search search = new Search(options, monitor);
    try {
      return search.result(search.readAll(paths), paths.size() == 1);
    } catch (RuntimeException e) {
      search.matches.store.discard();
      throw e;
    }
  }

  private FileMessages readAll(List<Path> paths) {
    List<Source> sources = new ArrayList<>();
    List<Consumer<FileMessages>> tasks = new ArrayList<>();
    for (Path path : paths) {
      if (Files.isDirectory(path)) {
        List<Source> all = Source.within(path, monitor);
        List<Source> files = all.stream().filter(this::isNew).toList();
        Folder folder = new Folder(path, files, matches.options, monitor);
        if (folder.results().isEmpty() && files.size() == all.size()) {
          if (paths.size() == 1) {
            throw folder.nothingFound();
          }
          monitor.warn(String.valueOf(folder.nothingFound().getMessage()));
        }
        sources.addAll(folder.results());
        tasks.add(
            messages -> folder.read((file, gate) -> read(file, gate, messages), this::defaultRun));
      } else if (isNew(Source.of(path))) {
        sources.add(Source.of(path));
        tasks.add(messages -> read(Source.of(path), psm -> true, messages));
      }
    }
    givenTwice.report(monitor);
    if (sources.isEmpty()) {
      throw new InputException("There is no search result in " + paths.get(0) + ".");
    }
    List<Path> files = sources.stream().map(Source::path).toList();
    List<String> runs = RunNames.ofFiles(files);
    for (int i = 0; i < runs.size(); i++) {
      defaultRuns.put(files.get(i), runs.get(i));
    }
    for (Source source : sources) {
      if (!RunNames.isOfDecoys(source.path())) {
        twins.merge(defaultRun(source), RunNames.isOfTargets(source.path()), Boolean::logicalOr);
      }
    }
    matches.experiments.locate(files);
    FileMessages messages = new FileMessages(sources.size(), monitor);
    tasks.forEach(task -> task.accept(messages));
    matches.store.finish();
    return messages;
  }

  private boolean isNew(Source file) {
    boolean isNew = seen.add(file.identity());
    if (!isNew) {
      givenTwice.add(file.path().toString());
    }
    return isNew;
  }

  private String defaultRun(Source file) {
    return defaultRuns.getOrDefault(file.path(), "");
  }

  /** Gives the file's runs. */
  private Set<String> read(Source source, Predicate<Psm> gate, FileMessages messages) {
    int done = matches.files.size();
    double total = defaultRuns.size();
    String stage = messages.stage(source);
    monitor.progress(done / total, stage);
    InputFile file =
        new InputFile(
            source.path(),
            messages.of(source),
            part -> monitor.progress((done + part) / total, stage));
    Intake intake = new Intake(matches, file.named(source.name()), defaultRun(source));
    intake.gate = gate;
    // "Decoy" alone may name the database of a whole search.
    intake.hasTwin = RunNames.isOfDecoys(source.path()) && twins.containsKey(intake.defaultRun);
    intake.holdsDecoys = intake.hasTwin && twins.getOrDefault(intake.defaultRun, false);
    List<Origin> origins = matches.store.origins();
    int before = origins.size();
    Formats.read(intake);
    intake.finish();
    matches.files.add(intake);
    return origins.subList(before, origins.size()).stream()
        .map(Origin::run)
        .collect(Collectors.toSet());
  }

  /** The variables of a reading. */
  public static Facts facts(
      String format, int files, int runs, long psms, String decoyTag, boolean isEstimated) {
    return new Facts()
        .add("format", format)
        .add("files", files)
        .add("runs", runs)
        .add("psms", (int) Math.min(Integer.MAX_VALUE, psms))
        .add("decoy_tag", decoyTag)
        .add("pep_estimated", isEstimated);
  }

  private Result result(FileMessages messages, boolean isOneFolder) {
    ProteinSets proteins = matches.proteins;
    StoredPsms store = matches.store;
    List<Intake> read = matches.files;
    BitSet kept = new BitSet();
    read.forEach(file -> kept.or(file.proteinSets()));
    Decoys decoys = new Decoys(proteins, kept, matches.options.decoyTag(), monitor);
    ProteinCells cells = decoys.cells();
    Probabilities.judge(matches, cells, monitor);
    messages.describe(read);
    read.forEach(file -> file.checkDecoys(cells));
    messages.flush();
    matches.tallies.all().forEach(tally -> tally.report(monitor));
    proteins.report(monitor);
    RepeatedSpectra.check(matches, cells, isOneFolder, monitor);
    monitor.note(decoys.describe());
    Estimation.Sources sources = Estimation.sources(store, cells, read, monitor);
    Set<String> formats = new LinkedHashSet<>();
    read.forEach(file -> formats.add(file.format));
    Set<String> runs = new HashSet<>();
    store.origins().forEach(origin -> runs.add(origin.run()));
    Facts facts =
        facts(
            String.join(", ", formats),
            read.size(),
            runs.size(),
            store.size(),
            decoys.mainTag().text(),
            sources.isEstimated());
    return new Result(new PsmTable(store, cells, sources), facts);
  }
}
