package org.peptigraph.core.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.graph.ProteinCatalog.Listing;
import org.peptigraph.core.io.DecoyTag;
import org.peptigraph.core.io.PeptideSpelling;
import org.peptigraph.core.table.Tally;

/**
 * Collects matches into a graph, in memory that grows with the distinct peptides and proteins. Both
 * are sorted by name, so the graph does not depend on the order of the matches.
 */
public final class GraphBuilder {
  private final GraphOptions options;
  private final Map<String, Evidence> peptides = new HashMap<>();
  private final ProteinCatalog catalog = new ProteinCatalog();
  private final Tally unreadable = new Tally("Matches skipped because the peptide has no residues");

  /** The matches of one peptide. */
  private static final class Evidence {
    final String name;
    Listing latest;
    int[] proteins;
    int matches;
    double best = -1;
    double sum;
    double noneRight = 1;

    Evidence(String name, Listing listing) {
      this.name = name;
      latest = listing;
      proteins = listing.ids();
    }
  }

  public GraphBuilder(GraphOptions options) {
    this.options = options;
  }

  public void add(Match match) {
    String name = name(match);
    if (name.isEmpty()) {
      unreadable.add(match.peptide());
      return;
    }
    Evidence evidence = peptides.get(name);
    if (evidence == null) {
      evidence = new Evidence(name, catalog.listing(match.proteins(), match.decoy()));
      peptides.put(name, evidence);
    }
    double p = match.probability();
    if (evidence.latest.decoy() != match.decoy()
        || !evidence.latest.cell().equals(match.proteins())) {
      evidence.latest = catalog.listing(match.proteins(), match.decoy());
    }
    if (options.proteins() == GraphOptions.Proteins.BEST_MATCH && p > evidence.best) {
      evidence.proteins = evidence.latest.ids();
    } else if (options.proteins() == GraphOptions.Proteins.UNION || p == evidence.best) {
      evidence.proteins = union(evidence.proteins, evidence.latest.ids());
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

  public ProteinGraph build(Monitor monitor) {
    unreadable.report(monitor);
    List<Evidence> kept = keptPeptides(monitor);
    monitor.checkCancelled();
    DecoyTag tag = catalog.tag(options.decoyTag());
    Protein[] byId = catalog.proteins(tag, monitor);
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

  private List<Evidence> keptPeptides(Monitor monitor) {
    Evidence[] all = peptides.values().toArray(Evidence[]::new);
    Arrays.parallelSort(all, Comparator.comparing(evidence -> evidence.name));
    Tally orphans = new Tally("Peptides skipped because they have no protein");
    List<Evidence> kept = new ArrayList<>(all.length);
    double cutOff = options.minProbability();
    for (Evidence evidence : all) {
      if (evidence.proteins.length == 0) {
        orphans.add(evidence.name);
      } else if (cutOff == 0 || probability(evidence) > cutOff) {
        kept.add(evidence);
      }
    }
    orphans.report(monitor);
    if (cutOff > 0) {
      long placed = all.length - orphans.count();
      monitor.note(kept.size() + " of " + placed + " peptides are above " + cutOff + ".");
    }
    return kept;
  }

  /** Lists the proteins of the kept peptides by accession, and gives each id's place among them. */
  private static int[] number(Protein[] byId, List<Evidence> kept, List<Protein> proteins) {
    boolean[] used = new boolean[byId.length];
    List<Integer> ids = new ArrayList<>();
    for (Evidence evidence : kept) {
      for (int id : evidence.proteins) {
        if (!used[id]) {
          used[id] = true;
          ids.add(id);
        }
      }
    }
    ids.sort(Comparator.comparing(id -> byId[id].accession()));
    int[] indices = new int[byId.length];
    String previous = "";
    for (int id : ids) {
      if (!byId[id].accession().equals(previous)) {
        previous = byId[id].accession();
        proteins.add(byId[id]);
      }
      indices[id] = proteins.size() - 1;
    }
    return indices;
  }

  private String name(Match match) {
    String name = PeptideSpelling.bare(match.peptide());
    if (name.isEmpty()) {
      return name;
    }
    name = options.modificationsApart() ? PeptideSpelling.withoutFlanks(match.peptide()) : name;
    name = options.mergeIsoleucine() ? name.replace('I', 'L') : name;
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
  private static int[] ascending(int[] values) {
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
