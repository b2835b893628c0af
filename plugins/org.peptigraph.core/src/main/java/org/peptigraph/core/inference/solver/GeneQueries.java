package org.peptigraph.core.inference.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.peptigraph.core.graph.Protein;
import org.peptigraph.core.graph.ProteinGraph;
import org.peptigraph.core.inference.Posteriors;
import org.peptigraph.core.inference.solver.Marginals.Members;

/**
 * The genes of one component. A gene is absent if all of its proteins are. Within a component that
 * is a question about the joint posterior; across components the answers multiply.
 */
final class GeneQueries {
  private final Component component;
  private final Map<String, List<Members>> members = new LinkedHashMap<>();

  /** What one or more components say of a gene. */
  record Answer(double logAbsent, double logPresent, boolean exact) {
    Answer and(Answer other) {
      return new Answer(
          logAbsent + other.logAbsent,
          Logs.add(logPresent, logAbsent + other.logPresent),
          exact && other.exact);
    }
  }

  GeneQueries(ProteinGraph graph, Component component) {
    this.component = component;
    for (int v = 0; v < component.variables().size(); v++) {
      Map<String, Integer> counts = new TreeMap<>();
      for (int protein : graph.groups().members(component.variables().get(v).group())) {
        String gene = graph.proteins().get(protein).gene();
        if (gene != null) {
          counts.merge(gene, 1, Integer::sum);
        }
      }
      for (Map.Entry<String, Integer> count : counts.entrySet()) {
        members
            .computeIfAbsent(count.getKey(), gene -> new ArrayList<>())
            .add(new Members(v, count.getValue()));
      }
    }
  }

  /** The genes that span several groups. For the others a group's own posterior is enough. */
  List<List<Members>> queries() {
    List<List<Members>> queries = new ArrayList<>(members.values());
    queries.removeIf(parts -> parts.size() == 1);
    return queries;
  }

  Map<String, Answer> answers(Model model, Marginals marginals, boolean exact) {
    Map<String, Answer> answers = new HashMap<>();
    int query = 0;
    for (Map.Entry<String, List<Members>> gene : members.entrySet()) {
      // Each part bounds the whole. That keeps what rounding or sampling loses near 0 and 1.
      double mostAbsent = 0;
      double leastPresent = Logs.ZERO;
      double mostPresent = Logs.ZERO;
      for (Members part : gene.getValue()) {
        Answer answer = answer(model, marginals, part, exact);
        mostAbsent = Math.min(mostAbsent, answer.logAbsent);
        leastPresent = Math.max(leastPresent, answer.logPresent);
        mostPresent = Logs.add(mostPresent, answer.logPresent);
      }
      double logAbsent = mostAbsent;
      if (gene.getValue().size() > 1) {
        double joint = marginals.logQueries[query++];
        logAbsent = exact || joint > Logs.ZERO ? Math.min(joint, mostAbsent) : mostAbsent;
      }
      double logPresent = Math.min(mostPresent, Math.max(leastPresent, Logs.complement(logAbsent)));
      answers.put(gene.getKey(), new Answer(logAbsent, logPresent, exact));
    }
    return answers;
  }

  private Answer answer(Model model, Marginals marginals, Members part, boolean exact) {
    int v = part.variable();
    GroupVariable group = component.variables().get(v);
    if (part.count() == group.size()) {
      return new Answer(marginals.logAbsent[v], marginals.logPresent[v], exact);
    }
    double[] absence = group.absence(model, part.count());
    double absent = 0;
    for (int k = 0; k < absence.length; k++) {
      absent += absence[k] * marginals.states[v][k];
    }
    // A present member is one of the gene's at least in proportion to their number.
    double least = marginals.logPresent[v] + Math.log((double) part.count() / group.size());
    double present = group.presence(model, part.count(), marginals.states[v]);
    return new Answer(
        Math.max(Math.log(absent), marginals.logAbsent[v]),
        Math.max(Math.log(present), least),
        exact);
  }

  /** Joins the answers of all components, with the genes in the order of their first protein. */
  static List<Posteriors.Gene> join(ProteinGraph graph, List<Map<String, Answer>> components) {
    Map<String, Answer> joined = new HashMap<>();
    for (Map<String, Answer> answers : components) {
      answers.forEach((gene, answer) -> joined.merge(gene, answer, Answer::and));
    }
    Map<String, Boolean> decoys = new LinkedHashMap<>();
    for (Protein protein : graph.proteins()) {
      if (protein.gene() != null) {
        decoys.merge(protein.gene(), protein.decoy(), Boolean::logicalAnd);
      }
    }
    List<Posteriors.Gene> genes = new ArrayList<>();
    decoys.forEach(
        (name, decoy) -> {
          Answer answer = Objects.requireNonNull(joined.get(name));
          double probability = 1 / (1 + Math.exp(answer.logAbsent - answer.logPresent));
          double logOdds = Logs.odds(answer.logPresent, answer.logAbsent);
          genes.add(new Posteriors.Gene(name, decoy, probability, logOdds, answer.exact));
        });
    return genes;
  }
}
