package org.peptigraph.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.peptigraph.core.io.PsmColumns;
import org.peptigraph.core.table.Table;

/** Writes iPRG2016's PSMs as the one idXML file, with PEPs, that Epifany needs. */
final class IdXmlCopy {
  private IdXmlCopy() {}

  static void write(Table psms, Path file) throws IOException {
    int peptide = psms.columns().indexOf(PsmColumns.PEPTIDE);
    int proteins = psms.columns().indexOf(PsmColumns.PROTEINS);
    int probability = psms.columns().indexOf(PsmColumns.PROBABILITY);
    Map<String, Integer> ids = new LinkedHashMap<>();
    StringBuilder hits = new StringBuilder();
    psms.forEach(
        row -> {
          StringJoiner references = new StringJoiner(" ");
          Set<String> kinds = new TreeSet<>();
          for (String accession : row.text(proteins).split(PsmColumns.SEPARATOR, -1)) {
            references.add("PH_" + ids.computeIfAbsent(accession, name -> ids.size()));
            kinds.add(kind(accession));
          }
          hits.append(
              String.format(
                  Locale.ROOT,
                  """
                  <PeptideIdentification score_type="Posterior Error Probability" \
                  higher_score_better="false" significance_threshold="0">
                  <PeptideHit score="%s" sequence="%s" charge="2" protein_refs="%s">
                  <UserParam type="string" name="target_decoy" value="%s"/>
                  </PeptideHit>
                  </PeptideIdentification>
                  """,
                  1 - row.number(probability),
                  row.text(peptide),
                  references,
                  kinds.size() > 1 ? "target+decoy" : String.join("", kinds)));
        });
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(
          """
          <?xml version="1.0" encoding="UTF-8"?>
          <IdXML version="1.5">
          <SearchParameters id="SP_0" db="" db_version="" taxonomy="" mass_type="monoisotopic" \
          charges="" enzyme="trypsin" missed_cleavages="2" precursor_peak_tolerance="10" \
          peak_mass_tolerance="0.02"/>
          <IdentificationRun date="2016-01-01T00:00:00" search_engine="Percolator" \
          search_engine_version="3" search_parameters_ref="SP_0">
          <ProteinIdentification score_type="" higher_score_better="true" significance_threshold="0">
          """);
      for (Map.Entry<String, Integer> protein : ids.entrySet()) {
        out.write(
            String.format(
                Locale.ROOT,
                """
                <ProteinHit id="PH_%d" accession="%s" score="0" sequence="">
                <UserParam type="string" name="target_decoy" value="%s"/>
                </ProteinHit>
                """,
                protein.getValue(),
                protein.getKey(),
                kind(protein.getKey())));
      }
      out.write("</ProteinIdentification>\n" + hits + "</IdentificationRun>\n</IdXML>\n");
    }
  }

  private static String kind(String accession) {
    return accession.startsWith("DECOY_") ? "decoy" : "target";
  }
}
