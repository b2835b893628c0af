package org.peptigraph.core.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingTest {
  @ParameterizedTest
  @CsvSource({
    "K.ACM[+15.99]K.R, ACM[+15.99]K",
    "-.n[42.01]ACMK.-, n[42.01]ACMK",
    "AC+57.021M+15.995K, AC+57.021M+15.995K",
    "R.+229.163ACMK+229.163.A, +229.163ACMK+229.163",
    "_(Acetyl (Protein N-term))ACM(ox)K_, (Acetyl (Protein N-term))ACM(ox)K",
    ".(Acetyl)AC(Carbamidomethyl)MK.(Amidated), .(Acetyl)AC(Carbamidomethyl)MK.(Amidated)",
    "[+229.16]-ACMK-[UNIMOD:2]/2, [+229.16]-ACMK-[UNIMOD:2]/2",
    "[Gln->pyro-Glu]-ACMK, [Gln->pyro-Glu]-ACMK",
    "ACM[Metal:Cation:Fe[III] on M]K, ACM[Metal:Cation:Fe[III] on M]K",
    "n[43]ACMKc[17], n[43]ACMKc[17]",
    "[KR].AcmK.[A], AcmK",
    "K.ACM*K#.A, ACM*K#",
    "NH2-AC<cmm>M<ox>K-COOH, AC<cmm>M<ox>K",
    "acmk, acmk"
  })
  void findsTheSequence(String spelled, String withoutFlanks) {
    assertThat(PeptideSpelling.bare(spelled)).isEqualTo("ACMK");
    assertThat(PeptideSpelling.withoutFlanks(spelled)).isEqualTo(withoutFlanks);
    assertThat(PeptideSpelling.isPeptide(spelled)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"P02768", "sp|P1|A", "YAL001C", "ACK;MK", "two words", "0.9", "AC[57K", ""})
  void knowsWhatIsNoPeptide(String text) {
    assertThat(PeptideSpelling.isPeptide(text)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sp|P1|A;sp|P2|B",
        " sp|P1|A, sp|P2|B ;",
        "sp|P1|A\tsp|P2|B",
        "sp|P1|A sp|P2|B",
        "sp|P1|A Keratin, type I, sp|P2|B Actin",
        "['sp|P1|A', \"sp|P2|B\"]",
        "sp|P1|A(pre=K,post=-);sp|P2|B(pre=R,post=A)",
        ">sp|P1|A Keratin, type I; 5'-end GN=K1;sp|P2|B Actin; alpha, 2"
      })
  void splitsProteins(String cell) {
    assertThat(ProteinLists.split(cell)).containsExactly("sp|P1|A", "sp|P2|B");
  }
}
