package org.peptigraph.core.io.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.peptigraph.core.io.search.Measure.Kind;
import org.peptigraph.core.io.search.Measure.Purpose;
import org.peptigraph.core.io.search.ProteinSet.Label;
import org.peptigraph.core.io.search.ProteinSet.Member;
import org.peptigraph.core.io.text.XmlFile;

/**
 * The idXML of OpenMS, and the same elements within its consensusXML and featureXML. Any of a hit's
 * numbers can be its main score; the others are parameters.
 */
final class IdXml {
  /** A hit with its main score, turned so that higher is better. */
  private record Hit(Psm psm, double score) {
    /** Hits often tie in a main score that is a q-value. */
    boolean beats(Hit other) {
      return score == other.score ? psm.beats(other.psm) : score > other.score;
    }
  }

  private final XmlFile xml;
  private final Intake intake;
  private final Map<String, List<Member>> proteins = new HashMap<>();
  private final Map<String, ProteinSet> setsByRefs = new HashMap<>();
  private List<String> runs = List.of("");
  private int searches;

  /** Beside features, all searches come first, and each spectrum refers to its own. */
  private final Map<String, List<String>> runsBySearch = new HashMap<>();

  private String search = "";

  /** A spectrum is written once for each feature that it lies in. Null where there are none. */
  private final @Nullable TextIndex seen;

  // The main score seldom changes within a file, so it is worked out only when it does.
  private String scoreType = "";
  private String higherScoreBetter = "";
  private boolean isHigherBetter;
  private Measure main = Measure.NONE;

  private IdXml(XmlFile xml, Intake intake) {
    this.xml = xml;
    this.intake = intake;
    seen = xml.name().equals("IdXML") ? null : new TextIndex();
  }

  static void read(XmlFile xml, Intake intake) {
    intake.format =
        switch (xml.name()) {
          case "IdXML" -> "idXML";
          case "featureMap" -> "featureXML";
          default -> xml.name();
        };
    IdXml reader = new IdXml(xml, intake);
    while (xml.nextWithin(0)) {
      switch (xml.name()) {
        case "IdentificationRun" -> reader.startSearch();
        case "ProteinIdentification" -> reader.readProteins();
        case "PeptideIdentification", "UnassignedPeptideIdentification" -> reader.readSpectrum();
        default -> {}
      }
    }
  }

  private void startSearch() {
    searches++;
    runs = List.of(searches == 1 ? "" : intake.defaultRun + " #" + searches);
    search = xml.get("id");
    intake.isOurs |= xml.get("search_engine").equals(Formats.OURS);
    runsBySearch.put(search, runs);
  }

  private void readProteins() {
    // A later search may use the same ids for other proteins.
    setsByRefs.clear();
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.name().equals("ProteinHit")) {
        String id = xml.require("id");
        String accession = xml.get("accession");
        long line = xml.line();
        Label label = Label.NONE;
        while (xml.nextWithin(depth + 1)) {
          label = xml.get("name").equals("target_decoy") ? Label.of(xml.flag("value")) : label;
        }
        proteins.put(id, intake.named(accession, label, line));
      } else if (xml.get("name").equals("spectra_data") && xml.get("value").length() > 2) {
        String list = xml.get("value").replace("[", "").replace("]", "");
        runs =
            Arrays.stream(list.split(",", -1))
                .map(String::strip)
                .map(RunNames::ofLocation)
                .toList();
        runsBySearch.put(search, runs);
      }
    }
  }

  private void readSpectrum() {
    readScoreType();
    String spectrum = xml.get("spectrum_reference");
    if (spectrum.isEmpty() && !xml.get("RT").isEmpty()) {
      spectrum = "RT=" + xml.get("RT") + " MZ=" + xml.get("MZ");
    }
    String reference = xml.get("identification_run_ref");
    runs = reference.isEmpty() ? runs : runsBySearch.getOrDefault(reference, runs);
    String run = runs.size() == 1 ? runs.get(0) : "";
    // A feature's map tells the run only where its search does not.
    boolean needsMap = seen != null && run.isEmpty() && (searches == 1 || runs.size() > 1);
    List<Hit> hits = new ArrayList<>();
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.name().equals("PeptideHit")) {
        hits.add(readHit());
        continue;
      }
      String name = xml.get("name");
      if (name.equals("id_merge_index") || (needsMap && name.equals("map_index"))) {
        needsMap = false;
        int index = (int) xml.number("value");
        run =
            index >= 0 && index < runs.size()
                ? runs.get(index)
                : intake.defaultRun + " #" + (index + 1L);
      } else if (name.equals("file_origin")) {
        run = RunNames.ofLocation(xml.get("value"));
      }
    }
    Hit best = null;
    for (Hit hit : hits) {
      best = best == null || hit.beats(best) ? hit : best;
    }
    for (Hit hit : hits) {
      hit.psm.rank = best != null && best.beats(hit) ? 2 : 1;
      hit.psm.run = run;
      hit.psm.spectrum = spectrum;
    }
    for (Hit hit : hits) {
      if (isCopy(hit.psm)) {
        intake.tallies.repeated.add(intake.file.where(hit.psm.line));
      } else {
        intake.add(hit.psm);
      }
    }
  }

  private boolean isCopy(Psm psm) {
    if (seen == null || psm.spectrum.isEmpty()) {
      return false;
    }
    String key = psm.run + "\t" + psm.spectrum + "\t" + psm.peptide + "\t" + psm.charge;
    if (seen.get(key) != TextIndex.ABSENT) {
      return true;
    }
    seen.put(key, 0);
    return false;
  }

  private void readScoreType() {
    if (!main.isKnown()
        || !xml.is("score_type", scoreType)
        || !xml.is("higher_score_better", higherScoreBetter)) {
      scoreType = xml.get("score_type");
      higherScoreBetter = xml.get("higher_score_better");
      isHigherBetter = !higherScoreBetter.equals("false") && !higherScoreBetter.equals("0");
      main = mainScore(scoreType);
    }
  }

  private Measure mainScore(String type) {
    // ConsensusID once named its score as in "Consensus_best (Posterior Error Probability)".
    boolean isWrapped = type.startsWith("Consensus_") && type.endsWith(")");
    Measure known = intake.measures.named(isWrapped ? type.substring(type.indexOf('(') + 1) : type);
    if (known.kind() == Kind.PEP && higherScoreBetter.equals("true")) {
      throw xml.error("score_type", "is an error probability, but higher_score_better is true");
    }
    if (known.isKnown()
        && (known.kind().purpose != Purpose.SCORE || known.priority() < Measures.MAIN)) {
      return known;
    }
    Kind lower = known.kind() == Kind.E_VALUE ? Kind.E_VALUE : Kind.LOWER;
    return new Measure(
        type.isEmpty() ? "score" : type, isHigherBetter ? Kind.HIGHER : lower, Measures.MAIN);
  }

  private Hit readHit() {
    Psm psm = new Psm(xml.line());
    psm.peptide = xml.get("sequence");
    psm.charge = (int) xml.number("charge");
    double score = xml.number("score");
    if (!psm.offer(main, score)) {
      throw xml.error("score", main.problem());
    }
    ProteinSet set = proteinsOfHit();
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      String name = xml.get("name");
      if (name.equals("target_decoy")) {
        psm.isLabelledDecoy = xml.get("value").equals("decoy");
      } else if (name.equals("xl_type")) {
        psm.isCrossLinked = xml.get("value").equals("cross-link");
      } else {
        psm.offer(intake.measures.named(name), xml, "value");
      }
    }
    // Older files label the hits alone.
    List<Member> members = set.members();
    if (psm.isLabelledDecoy && !members.isEmpty() && members.get(0).label == Label.NONE) {
      List<String> accessions = members.stream().map(member -> member.accession).toList();
      set = intake.proteins.of(accessions, Label.DECOY);
    }
    psm.proteinSetId = set.id();
    return new Hit(psm, isHigherBetter ? score : -score);
  }

  private ProteinSet proteinsOfHit() {
    String refs = xml.get("protein_refs");
    ProteinSet set = setsByRefs.get(refs);
    if (set == null) {
      List<Member> members = new ArrayList<>();
      for (String ref : refs.split(" ", -1)) {
        List<Member> protein = proteins.get(ref);
        if (protein != null) {
          members.addAll(protein);
        } else if (!ref.isEmpty()) {
          throw xml.error("protein_refs", "names a ProteinHit that is not in the file");
        }
      }
      set = intake.proteins.of(members);
      setsByRefs.put(refs, set);
    }
    return set;
  }
}
