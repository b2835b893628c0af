package org.peptigraph.core.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecoyTagTest {
  private static final List<String> REAL =
      List.of(
          "REV1_MOUSE",
          "sp|Q920Q2|REV1_MOUSE",
          "sp|R63165|SUMO1_HUMAN_R",
          "REV3L-201",
          "sp|P04618|REV_HV1H2",
          "REV_HV1H2",
          "RND1_HUMAN",
          "chr1_random",
          "HIV_REV",
          "decorin");

  @Test
  void takesNoRealProteinForADecoy() {
    assertThat(DecoyTag.detectAll(REAL)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "DECOY__P1, prefix DECOY__, P1",
    "'##sp|P1|A', prefix ##, sp|P1|A",
    "'#DECOY#P1', prefix #DECOY#, P1",
    "rev_sp|P1|A, prefix rev_, sp|P1|A",
    "REV__P1, prefix REV__, P1",
    "XXX_P1, prefix XXX_, P1",
    "Reverse_P1, prefix Reverse_, P1",
    "P1_REVERSED, suffix _REVERSED, P1",
    "generic|P1_REVERSED|p:known, infix _REVERSED, generic|P1|p:known",
    "sp|DECOY_P1|A, infix DECOY_, sp|P1|A"
  })
  void detects(String decoy, String description, String target) {
    DecoyTag tag = DecoyTag.detect(Stream.concat(REAL.stream(), Stream.of(decoy)).toList());
    assertThat(tag.describe()).isEqualTo(description);
    assertThat(tag.strip(decoy)).isEqualTo(target);
    assertThat(tag.strip(tag.apply("GENE"))).isEqualTo("GENE");
    assertThat(tag.matches(tag.apply("GENE"))).isTrue();
    assertThat(REAL).noneMatch(tag::matches);
  }

  @ParameterizedTest
  @CsvSource({
    "m_, prefix m_",
    "_R, suffix _R",
    "|x, infix |x",
    "*m_*, infix m_",
    "*m_, suffix m_",
    "none, none"
  })
  void placesTheUsersTag(String text, String description) {
    assertThat(DecoyTag.resolve(text, List.of("m_P1", "P2_R", "sp|xP3", "A_RAT")).describe())
        .isEqualTo(description);
  }

  @Test
  void derivesATagFromLabels() {
    assertThat(derive("sP11 sP12", "P11 Q7")).isEqualTo("prefix s");
    assertThat(derive("sP11 sQ12", "P3")).isEqualTo("prefix s");
    assertThat(derive("Rnd1psu|A Rnd2psu|B", "psu|A")).isEqualTo("prefix Rnd");
    assertThat(derive("P1.r Q2.r", "P1 Q3")).isEqualTo("suffix .r");
    assertThat(derive("P1 P2", "P3 P4")).isEqualTo("none");
  }

  private static String derive(String decoys, String targets) {
    return DecoyTag.derive(List.of(decoys.split(" ", -1)), List.of(targets.split(" ", -1)))
        .describe();
  }
}
