package org.peptigraph.core.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.graph.ProteinCatalog.Listing;
import org.peptigraph.core.io.PeptideSpelling;
import org.peptigraph.core.table.Tally;

/**
 * Collects matches into a graph, in memory that grows with the distinct peptides and proteins. Both
 * are sorted by name, so the graph does not depend on the order of the matches.
 */
public final class GraphBuilder {
  private static final int LOOK_AHEAD = 64;

  private final GraphOptions options;
  private final EvidenceIndex peptides = new EvidenceIndex();
  private final ProteinCatalog catalog = new ProteinCatalog();
  private final Tally unreadable = new Tally("Matches skipped because the peptide has no residues");

  /**
   * A graph, and what was found out on the way to it.
   *
   * @param decoyTag empty if none was used
   * @param unplacedPeptides how many were left out because the FASTA file does not have them
   */
  public record Result(ProteinGraph graph, String decoyTag, int unplacedPeptides) {}

  public GraphBuilder(GraphOptions options) {
    this.options = options;
  }

  /** Adds matches in order, faster than one by one. */
  public void addAll(List<Match> matches) {
    for (int from = 0; from < matches.size(); from += LOOK_AHEAD) {
      List<Match> some = matches.subList(from, Math.min(matches.size(), from + LOOK_AHEAD));
      peptides.touch(some);
      some.forEach(this::add);
    }
  }

  public void add(Match match) {
    String sequence = merged(PeptideSpelling.bare(match.peptide()));
    if (sequence.isEmpty()) {
      unreadable.add(match.peptide());
      return;
    }
    String name = name(match, sequence);
    Evidence evidence = peptides.get(name);
    double p = match.probability();
    if (evidence == null) {
      evidence = new Evidence(name, sequence, catalog.listing(match));
      peptides.add(evidence);
    } else if (!evidence.repeats(match)) {
      Listing listing = catalog.listing(match);
      if (options.proteins() == GraphOptions.Proteins.UNION || p == evidence.best) {
        evidence.take(listing, union(evidence.proteins, listing.ids()));
      } else if (p > evidence.best) {
        evidence.take(listing, listing.ids());
      }
    } else if (options.proteins() == GraphOptions.Proteins.BEST_MATCH && p > evidence.best) {
      evidence.proteins = catalog.listing(match).ids();
    }
    evidence.matches++;
    evidence.best = Math.max(evidence.best, p);
    evidence.sum += p;
    evidence.noneRight *= 1 - p;
  }

  /** Takes proteins for decoys whatever their names, with semicolons between them. */
  public void markDecoys(String proteins) {
    catalog.markDecoys(proteins);
  }

  /** The graph of the matches alone. */
  public ProteinGraph build(Monitor monitor) {
    return build(Sources.NONE, monitor).graph();
  }

  /** Builds the graph. Call it once, after the last match. */
  public Result build(Sources sources, Monitor monitor) {
    unreadable.report(monitor);
    List<Evidence> all = peptides.sorted();
    monitor.checkCancelled();
    boolean maps = sources.fasta().isPresent() && (sources.mapPeptides() || !catalog.hasTargets());
    List<String> wanted = maps ? all.stream().map(peptide -> peptide.sequence).toList() : List.of();
    Optional<Database> database =
        sources
            .fasta()
            .map(
                file ->
                    new Database(
                        file, sources.genePattern(), wanted, options.mergeIsoleucine(), monitor));
    List<String> entries = maps ? database.orElseThrow().accessions() : List.of();
    ProteinCatalog.Resolved resolved = catalog.resolve(options.decoyTag(), entries, monitor);
    List<Evidence> placed =
        maps
            ? PeptideMapper.map(all, database.orElseThrow(), resolved, monitor)
            : withProteins(all, monitor);
    ProteinGraph graph = join(aboveCutOff(placed, monitor), resolved.proteins(), monitor);
    List<GeneSource> genes =
        GeneSource.inOrder(sources, database, maps, graph, catalog.genes(monitor), monitor);
    return new Result(
        GeneAssignment.assign(graph, genes, resolved.tags(), monitor),
        resolved.tags().main().text(),
        maps ? all.size() - placed.size() : 0);
  }

  private ProteinGraph join(List<Evidence> kept, List<Protein> byId, Monitor monitor) {
    monitor.checkCancelled();
    List<Protein> proteins = new ArrayList<>();
    int[] indices = number(byId, kept, proteins);
    monitor.checkCancelled();
    List<Peptide> named = new ArrayList<>(kept.size());
    int[][] edges = new int[kept.size()][];
    for (Evidence evidence : kept) {
      int[] parents = new int[evidence.proteins.length];
      for (int i = 0; i < parents.length; i++) {
        parents[i] = indices[evidence.proteins[i]];
      }
      edges[named.size()] = ascending(parents);
      named.add(new Peptide(evidence.name, probability(evidence), evidence.matches));
    }
    monitor.checkCancelled();
    Preparation preparation =
        new Preparation(options.minProbability(), false, options.chargesApart());
    return new ProteinGraph(proteins, named, edges, preparation);
  }

  private static List<Evidence> withProteins(List<Evidence> all, Monitor monitor) {
    Tally orphans = new Tally("Peptides skipped because they have no protein");
    List<Evidence> placed = new ArrayList<>(all.size());
    for (Evidence evidence : all) {
      if (evidence.proteins.length == 0) {
        orphans.add(evidence.name);
      } else {
        placed.add(evidence);
      }
    }
    orphans.report(monitor);
    return placed;
  }

  private List<Evidence> aboveCutOff(List<Evidence> all, Monitor monitor) {
    double cutOff = options.minProbability();
    if (cutOff == 0) {
      return all;
    }
    List<Evidence> kept = all.stream().filter(evidence -> probability(evidence) > cutOff).toList();
    monitor.note(kept.size() + " of " + all.size() + " peptides are above " + cutOff + ".");
    return kept;
  }

  /** Lists the proteins of the kept peptides by accession, and gives each id's place among them. */
  private static int[] number(List<Protein> byId, List<Evidence> kept, List<Protein> proteins) {
    boolean[] used = new boolean[byId.size()];
    List<Integer> ids = new ArrayList<>();
    for (Evidence evidence : kept) {
      for (int id : evidence.proteins) {
        if (!used[id]) {
          used[id] = true;
          ids.add(id);
        }
      }
    }
    ids.sort((a, b) -> byId.get(a).accession().compareTo(byId.get(b).accession()));
    int[] indices = new int[byId.size()];
    String previous = "";
    for (int id : ids) {
      if (!byId.get(id).accession().equals(previous)) {
        previous = byId.get(id).accession();
        proteins.add(byId.get(id));
      }
      indices[id] = proteins.size() - 1;
    }
    return indices;
  }

  private String merged(String peptide) {
    return options.mergeIsoleucine() ? peptide.replace('I', 'L') : peptide;
  }

  private String name(Match match, String sequence) {
    String name =
        options.modificationsApart()
            ? merged(PeptideSpelling.withoutFlanks(match.peptide()))
            : sequence;
    return options.chargesApart() && match.charge() != 0 ? name + "/" + match.charge() : name;
  }

  private double probability(Evidence evidence) {
    return switch (options.combine()) {
      case BEST -> evidence.best;
      case MEAN -> Math.min(evidence.best, evidence.sum / evidence.matches);
      case ANY -> Math.max(evidence.best, 1 - evidence.noneRight);
    };
  }

  private static int[] union(int[] known, int[] more) {
    if (Arrays.equals(known, more)) {
      return known;
    }
    int[] both = Arrays.copyOf(known, known.length + more.length);
    System.arraycopy(more, 0, both, known.length, more.length);
    return ascending(both);
  }

  /** Sorts in place, and drops what repeats. */
  static int[] ascending(int[] values) {
    Arrays.sort(values);
    int count = 0;
    for (int value : values) {
      if (count == 0 || value != values[count - 1]) {
        values[count++] = value;
      }
    }
    return count == values.length ? values : Arrays.copyOf(values, count);
  }
}
