package org.peptigraph.core.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.SharedData;

class HeaderGenesTest {
  @ParameterizedTest
  @CsvSource({
    "sp|X00001|KIN_HUMAN Some kinase OS=Homo sapiens OX=9606 GN=KIN1 PE=1 SV=2, KIN1",
    "tr|X00002|X_DROME Thing OS=Drosophila melanogaster GN=two words PE=4 SV=1, two words",
    "sp|X00003|CUT_HUMAN Cut short GN=CUT, CUT",
    "sp|X00004|NONE_HUMAN Uncharacterized OS=Homo sapiens PE=1 SV=1, ''",
    "ENSP01.1 pep gene:ENSG02.3 transcript:ENST03.1 gene_symbol:ABC, ENSG02.3",
    "ENSP01.1|ENST03.1|ENSG00000000002.3|-|-|ABC-201|ABC|99, ENSG00000000002.3",
    "AT1G00010.2 | Symbols: ABC | thing | chr1:1-9 FORWARD, AT1G00010",
    "rev_ATCG00010.1 | Symbols: | thing, ATCG00010",
    "YZZ001W ABC1 SGDID:S1 Chr I, ABC1",
    "lcl|NC_1_prot_1 [gene=abcA] [protein=thing], abcA",
    "P1, ''"
  })
  void knowsTheUsualStyles(String header, String gene) {
    assertThat(HeaderGenes.of(header)).isEqualTo(gene);
  }

  @Test
  void aPatternGivesItsGroupOrItsMatch() {
    assertThat(HeaderGenes.of("P1 name=ABC x", Pattern.compile("id=(\\S+)|name=(\\S+)")))
        .isEqualTo("ABC");
    assertThat(HeaderGenes.of("ABC-201", Pattern.compile("^[^-]+"))).isEqualTo("ABC");
  }

  /** The counts are those of the entries that have a gene, taken with grep. */
  @ParameterizedTest
  @CsvSource({
    "human_partial.fasta.gz, 499",
    "ens99_small.fasta.gz, 406",
    "tair_blast_db.fasta, 209",
    "yeast.fasta.gz, 6700"
  })
  void readsRealDatabases(String file, int genes) {
    int[] found = {0};
    Fasta.read(
        SharedData.path("data/formats/fasta/" + file),
        Monitor.SILENT,
        entry -> found[0] += HeaderGenes.of(entry.header()).isEmpty() ? 0 : 1);
    assertThat(found[0]).isEqualTo(genes);
  }
}
