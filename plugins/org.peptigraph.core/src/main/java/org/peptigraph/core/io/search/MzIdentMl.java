package org.peptigraph.core.io.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.peptigraph.core.io.search.ProteinSet.Label;
import org.peptigraph.core.io.search.ProteinSet.Member;
import org.peptigraph.core.io.text.XmlFile;

/** mzIdentML 1.1 to 1.3, whose schema puts proteins, peptides and inputs before the matches. */
final class MzIdentMl {
  private record Peptide(String sequence, String modified) {}

  private record Evidence(Peptide peptide, List<Member> protein) {}

  /** The terms for one half of a cross-linked or noncovalently associated pair. */
  private static final Set<String> PAIRED = Set.of("MS:1002511", "MS:1003331");

  private final XmlFile xml;
  private final Intake intake;
  private final Map<String, String> accessions = new HashMap<>();
  private final Map<String, Peptide> peptides = new HashMap<>();
  private final Map<String, Evidence> evidence = new HashMap<>();
  private final Map<String, String> runs = new HashMap<>();

  private MzIdentMl(XmlFile xml, Intake intake) {
    this.xml = xml;
    this.intake = intake;
  }

  static void read(XmlFile xml, Intake intake) {
    intake.format = "mzIdentML";
    MzIdentMl reader = new MzIdentMl(xml, intake);
    while (xml.nextWithin(0)) {
      switch (xml.name()) {
        case "DBSequence" -> reader.accessions.put(xml.require("id"), xml.get("accession"));
        case "Peptide" -> reader.peptides.put(xml.require("id"), reader.readPeptide());
        case "PeptideEvidence" -> reader.readEvidence();
        case "SpectraData" ->
            reader.runs.put(xml.require("id"), RunNames.ofLocation(xml.get("location")));
        case "SpectrumIdentificationResult" -> reader.readSpectrum();
        default -> {}
      }
    }
  }

  private Peptide readPeptide() {
    StringBuilder sequence = new StringBuilder();
    Modifications modifications = new Modifications();
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      switch (xml.name()) {
        case "PeptideSequence" -> sequence.append(xml.text());
        case "Modification" -> readModification(modifications);
        case "SubstitutionModification" -> {
          int location = (int) xml.number("location");
          if (location >= 1 && location <= sequence.length()) {
            sequence.setCharAt(location - 1, xml.require("replacementResidue").charAt(0));
          }
        }
        default -> {}
      }
    }
    String residues = sequence.toString();
    return new Peptide(residues, modifications.apply(residues));
  }

  private void readModification(Modifications modifications) {
    double location = xml.number("location");
    String mass = xml.get("monoisotopicMassDelta");
    String label =
        mass.isEmpty() || mass.startsWith("-") || mass.startsWith("+") ? mass : "+" + mass;
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      label = label.isEmpty() ? xml.get("accession") : label;
    }
    modifications.add(Double.isNaN(location) ? Modifications.ANYWHERE : (int) location, label);
  }

  private void readEvidence() {
    Label label = Label.of(xml.flag("isDecoy"));
    List<Member> protein = intake.named(lookUp(accessions, "dBSequence_ref"), label, xml.line());
    evidence.put(xml.require("id"), new Evidence(lookUp(peptides, "peptide_ref"), protein));
  }

  private void readSpectrum() {
    String spectrum = xml.get("spectrumID");
    String run = runs.getOrDefault(xml.get("spectraData_ref"), "");
    List<Psm> items = new ArrayList<>();
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.name().equals("SpectrumIdentificationItem")) {
        Psm psm = new Psm(xml.line());
        psm.run = run;
        psm.spectrum = spectrum;
        readItem(psm);
        items.add(psm);
      }
    }
    if (items.stream().anyMatch(psm -> psm.rank == 0)) {
      rankFromOne(items);
    }
    items.forEach(intake::add);
  }

  /** Some programs count ranks from 0, and others write 0 throughout for want of ranks. */
  private static void rankFromOne(List<Psm> items) {
    boolean isUnranked = items.stream().allMatch(psm -> psm.rank == 0);
    Psm best = items.get(0);
    for (Psm psm : items) {
      best = psm.beats(best) ? psm : best;
    }
    for (Psm psm : items) {
      psm.rank += isUnranked && best.beats(psm) ? 2 : 1;
    }
  }

  private void readItem(Psm psm) {
    psm.charge = (int) xml.number("chargeState");
    psm.rank = (int) xml.number("rank");
    Peptide peptide = xml.get("peptide_ref").isEmpty() ? null : lookUp(peptides, "peptide_ref");
    List<Member> proteins = new ArrayList<>();
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.name().equals("PeptideEvidenceRef")) {
        Evidence found = lookUp(evidence, "peptideEvidence_ref");
        proteins.addAll(found.protein);
        peptide = peptide == null ? found.peptide : peptide;
      } else if (xml.depth() == depth + 1 && xml.name().endsWith("Param")) {
        psm.isCrossLinked |= PAIRED.contains(xml.get("accession"));
        psm.offer(intake.measures.term(xml.get("accession"), xml.get("name")), xml, "value");
      }
    }
    if (peptide != null) {
      psm.sequence = peptide.sequence;
      psm.peptide = peptide.modified;
    }
    psm.proteinSetId = intake.proteins.of(proteins).id();
  }

  private <T> T lookUp(Map<String, T> byId, String attribute) {
    T found = byId.get(xml.get(attribute));
    if (found == null) {
      throw xml.error(attribute, "refers to nothing earlier in the file");
    }
    return found;
  }
}
