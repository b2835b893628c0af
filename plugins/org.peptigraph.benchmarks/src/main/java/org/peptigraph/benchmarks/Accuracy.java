package org.peptigraph.benchmarks;

import static org.peptigraph.benchmarks.PublicData.IPRG;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.peptigraph.benchmarks.Method.Call;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.graph.GraphBuilder;
import org.peptigraph.core.graph.GraphOptions;
import org.peptigraph.core.graph.Match;
import org.peptigraph.core.graph.ProteinGraph;
import org.peptigraph.core.io.Accessions;
import org.peptigraph.core.simulation.Simulation;

/** What each method finds where the truth is known, and how much where it is not. */
final class Accuracy {
  private Accuracy() {}

  static void run() {
    Outcome.printHeader("iPRG2016");
    for (String mixture : List.of("A", "B", "AB")) {
      iprg(mixture, "rep*", Method.RECOMMENDED)
          .print("mixture " + mixture, Method.RECOMMENDED.label);
    }
    iprgSum("all mixtures", "rep*", Method.values());
    iprgSum("all, targets only", "rep*target*", Method.values());
    for (int run = 1; run <= 3; run++) {
      iprgSum(
          "all, run " + run + " alone", "rep" + run + "*", Method.RECOMMENDED, Method.BEST_PEPTIDE);
    }
    withoutDecoys();
    simulations();
    human();
  }

  private static Outcome iprg(String mixture, String files, Method method) {
    String pools = mixture.equals("AB") ? "{a,b}" : mixture.equals("A") ? "a" : "b";
    Set<String> present =
        new HashSet<>(PublicData.accessions(IPRG, "prest_pool_" + pools + ".fasta"));
    return Outcome.of(
        method.run(PublicData.graph(IPRG, "*mixture" + mixture + files)), present::contains);
  }

  private static void iprgSum(String label, String files, Method... methods) {
    for (Method method : methods) {
      iprg("A", files, method)
          .plus(iprg("B", files, method))
          .plus(iprg("AB", files, method))
          .print(label, method.label);
    }
  }

  private static void withoutDecoys() {
    Outcome.printHeader("Searches without decoys");
    compare("sigma49", listed("sigma49", "*reference.csv"), accession -> true);
    compare("isb18", name -> !name.startsWith("gi|"), name -> !name.startsWith("[Contaminant]"));
    compare("yeast-tpp", listed("yeast-tpp", "yeast_ref5.csv"), accession -> true);
  }

  private static Predicate<String> listed(String folder, String glob) {
    Accessions reference = Accessions.of(PublicData.accessions(folder, glob));
    return accession -> reference.findAll(accession).length > 0;
  }

  private static void compare(String folder, Predicate<String> present, Predicate<String> judged) {
    ProteinGraph graph = PublicData.graph(folder, "identification.tsv*");
    for (Method method : Method.values()) {
      List<Call> calls =
          method.run(graph).stream()
              .filter(call -> call.members().stream().allMatch(judged))
              .toList();
      Outcome.of(calls, present).print(folder, method.label);
    }
  }

  private static void simulations() {
    Outcome.printHeader("Simulated searches of 5,000 genes, three seeds added up");
    simulate("5,000 spectra", 5_000, match -> true);
    simulate("30,000 spectra", 30_000, match -> true);
    simulate("200,000 spectra", 200_000, match -> true);
    simulate("30,000, targets above 0.05", 30_000, m -> !m.decoy() && m.probability() > 0.05);
    simulate("30,000, targets above 0.8", 30_000, m -> !m.decoy() && m.probability() > 0.8);
  }

  private static void simulate(String label, int spectra, Predicate<Match> kept) {
    Map<Method, Outcome> sums = new EnumMap<>(Method.class);
    // The model was designed with seed 1.
    for (int seed = 2; seed <= 4; seed++) {
      Simulation simulation = new Simulation(new Simulation.Size(5000, 15, 1, spectra), seed);
      GraphBuilder builder = new GraphBuilder(GraphOptions.DEFAULTS);
      simulation.matches(0).stream().filter(kept).forEach(builder::add);
      ProteinGraph graph = builder.build(Monitor.SILENT);
      Set<String> present = new HashSet<>(simulation.present());
      for (Method method : List.of(Method.RECOMMENDED, Method.BEST_PEPTIDE)) {
        sums.merge(method, Outcome.of(method.run(graph), present::contains), Outcome::plus);
      }
    }
    sums.forEach((method, sum) -> sum.print(label, method.label));
  }

  private static void human() {
    Markdown.table(
        "Human searches: target groups at q ≤ 1%",
        "Data", "Decoys", Method.RECOMMENDED.label, Method.BEST_PEPTIDE.label);
    count("human-ensembl-mzid", "identification.tsv.gz");
    count("human-jurkat-isoforms", "AllPeptides*");
    count("hela-2ng-6runs-msgf", "*");
    count("hela-50ng-5runs-fragpipe", "*");
    count("human-phospho-percolator", "*");
    count("human-hela-iprophet", "*");
  }

  private static void count(String folder, String glob) {
    ProteinGraph graph = PublicData.graph(folder, glob);
    Markdown.row(
        folder,
        graph.hasDecoyPeptides() ? "yes" : "no",
        Outcome.of(Method.RECOMMENDED.run(graph), accession -> true).right(),
        Outcome.of(Method.BEST_PEPTIDE.run(graph), accession -> true).right());
  }
}
