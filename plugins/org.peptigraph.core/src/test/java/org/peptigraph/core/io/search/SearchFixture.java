package org.peptigraph.core.io.search;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** One small search in each format. Its PEPs are exact in binary, and so is 1 - PEP. */
enum SearchFixture {
  PERCOLATOR(
      "PSMId~score~q-value~posterior_error_prob~peptide~proteinIds\n",
      "{n}~{n}~0.01~{pep}~K.{seq}[+1.5].A~{proteins}\n",
      "~",
      "%s",
      ""),
  TABLE("Sequence;Protein IDs;Probability\n", "{seq};\"{proteins}\";{p}\n", ";", "%s", ""),
  HEADERLESS("", "{seq}~{proteins}~{p}\n", ",", "%s", ""),
  FIDO("d 2 0.1\n", "e {seq}\nc 2\n{proteins}p {p}\n", "", "r %s\n", ""),
  MZTAB(
      """
      COM~made up
      MTD~mzTab-version~1.0.0
      MTD~psm_search_engine_score[1]~[MS, MS:1001491, percolator:Q value, ]
      MTD~psm_search_engine_score[2]~[MS, MS:1001493, any name, ]
      MTD~ms_run[1]-location~file:///data/a.mzML
      PSH~sequence~PSM_ID~search_engine_score[1]~search_engine_score[2]~modifications~spectra_ref~accession
      """,
      "{proteins}",
      "",
      "PSM~{seq}~{n}~0.01~{pep}~1[MS, MS:1, p, 0.5]-UNIMOD:4~ms_run[1]:scan={n}~%s\n",
      ""),
  PEPXML(
      """
      <?xml version="1.0" encoding="ISO-8859-1"?>
      <msms_pipeline_analysis xmlns="urn:pepxml"><msms_run_summary base_name="C:\\data\\a">
      """,
      """
      <spectrum_query spectrum="a.{n}.{n}.2" assumed_charge="2"><search_result>
      <search_hit hit_rank="1" peptide="{seq}" protein={proteins}
      <modification_info><mod_aminoacid_mass position="1" mass="160.03"/></modification_info>
      <search_score name="expect" value="1e-{n}"/>
      <analysis_result><interprophet_result probability="{p}"/></analysis_result>
      <analysis_result><peptideprophet_result probability="0.1"/></analysis_result>
      </search_hit><search_hit hit_rank="2" peptide="WWW" protein="P9"/>
      </search_result></spectrum_query>
      """,
      "",
      "",
      "</msms_run_summary></msms_pipeline_analysis>\n") {
    @Override
    String list(List<String> proteins) {
      return proteins.stream()
          .map(protein -> "\"" + protein + (protein.equals(proteins.get(0)) ? "\">" : "\"/>"))
          .collect(Collectors.joining("<alternative_protein protein="));
    }
  },
  IDXML(
      "<IdXML><IdentificationRun><ProteinIdentification>\n"
          + each("<ProteinHit id=\"PH_%1$s\" accession=\"%1$s\"/>\n")
          + "</ProteinIdentification>\n",
      """
      <PeptideIdentification score_type="q-value" higher_score_better="false" RT="{n}" MZ="400">
      <PeptideHit score="0.5" sequence="WWW" charge="2" protein_refs="PH_P1"/>
      <PeptideHit score="0.01" sequence=".(Acetyl){seq}" charge="2" protein_refs="{proteins}">
      <UserParam type="float" name="Posterior Error Probability_score" value="{pep}"/>
      </PeptideHit></PeptideIdentification>
      """,
      " ",
      "PH_%s",
      "</IdentificationRun></IdXML>\n"),
  MZIDENTML(
      "<MzIdentML version=\"1.3.0\" xmlns=\"urn:mzid\"><SequenceCollection>\n"
          + each("<DBSequence id=\"D_%1$s\" accession=\"%1$s\"/>\n")
          + Match.render(
              """
              <Peptide id="S{n}"><PeptideSequence>{seq}</PeptideSequence>
              <Modification location="0" monoisotopicMassDelta="42.01"><cvParam/></Modification>
              </Peptide>{proteins}
              """,
              proteins ->
                  join(
                      proteins,
                      "",
                      "<PeptideEvidence id=\"E{n}%1$s\" peptide_ref=\"S{n}\""
                          + " dBSequence_ref=\"D_%1$s\"/>"))
          + "</SequenceCollection><SpectraData id=\"F\" location=\"a.mgf\"/>\n",
      """
      <SpectrumIdentificationResult spectrumID="index={n}" spectraData_ref="F">
      <SpectrumIdentificationItem rank="1" chargeState="2" peptide_ref="S{n}">{proteins}
      <cvParam accession="MS:1002354" name="PSM-level q-value" value="0.01"/>
      <userParam name="percolator:psm_pep" value="{pep}"/>
      </SpectrumIdentificationItem></SpectrumIdentificationResult>
      """,
      "",
      "<PeptideEvidenceRef peptideEvidence_ref=\"E{n}%s\"/>",
      "</MzIdentML>\n");

  record Match(String sequence, double pep, String proteins) {
    static final List<Match> ALL =
        List.of(
            new Match("ACDK", 0.015625, "P1"),
            new Match("ACDK", 0.5, "P1"),
            new Match("EFGR", 0.125, "P1;P2"),
            new Match("HILK", 0.25, "P2;P3;P4"),
            new Match("MNPR", 0.375, "P5;DECOY_P1"),
            new Match("QSTK", 0.75, "DECOY_P1;DECOY_P2"));

    static String render(String template, Function<List<String>, String> list) {
      StringBuilder text = new StringBuilder();
      for (int n = 0; n < ALL.size(); n++) {
        Match match = ALL.get(n);
        text.append(
            template
                .replace("{proteins}", list.apply(List.of(match.proteins.split(";", -1))))
                .replace("{n}", Integer.toString(n + 1))
                .replace("{seq}", match.sequence)
                .replace("{pep}", Double.toString(match.pep))
                .replace("{p}", Double.toString(1 - match.pep)));
      }
      return text.toString();
    }
  }

  private final String head;
  private final String match;
  private final String separator;
  private final String protein;
  private final String tail;

  SearchFixture(String head, String match, String separator, String protein, String tail) {
    this.head = head;
    this.match = match;
    this.separator = separator;
    this.protein = protein;
    this.tail = tail;
  }

  String text() {
    return (head + Match.render(match, this::list) + tail).replace('~', '\t');
  }

  String list(List<String> proteins) {
    return join(proteins, separator, protein);
  }

  private static String each(String format) {
    return join(List.of("P1", "P2", "P3", "P4", "P5", "DECOY_P1", "DECOY_P2"), "", format);
  }

  private static String join(List<String> proteins, String separator, String format) {
    return proteins.stream().map(format::formatted).collect(Collectors.joining(separator));
  }
}
