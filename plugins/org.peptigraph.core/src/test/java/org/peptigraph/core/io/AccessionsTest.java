package org.peptigraph.core.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.peptigraph.core.InputException;
import org.peptigraph.core.RecordingMonitor;

class AccessionsTest {
  @ParameterizedTest
  @CsvSource({
    "P02768, sp|P02768|ALBU_HUMAN",
    "p02768, >sp|P02768|ALBU_HUMAN Albumin OS=Homo sapiens",
    "ALBU_HUMAN, sp|P02768|ALBU_HUMAN",
    "tr|P02768|P02768_HUMAN, sp|P02768|ALBU_HUMAN",
    "P02768, sp|P02768-1|ALBU_HUMAN",
    "P02768, CON__P02768",
    "P02768, sp|Cont_P02768|ALBU_HUMAN",
    "P02768, contam_sp|P02768|ALBU_HUMAN",
    "CAS1_BOVIN, [Contaminant]SW:CAS1_BOVIN",
    "P62937, sp|IPI00549466.1|P62937|PPIA_HUMAN",
    "AAC21766, gi|1573039|gb|AAC21766.1|",
    "ENSP00000295897.4, generic|A_ENSP00000295897|p:known",
    "NP_000468.1, NP_000468.2",
    "DECOY_P02768, DECOY_sp|P02768|ALBU_HUMAN"
  })
  void joinsEitherWay(String a, String b) {
    assertThat(Accessions.of(List.of("other", a)).findAll(b)).containsExactly(1);
    assertThat(Accessions.of(List.of("other", b)).findAll(a)).containsExactly(1);
  }

  @ParameterizedTest
  @CsvSource({
    "P02768, sp|P02768-2|ALBU_HUMAN",
    "sp|P02768|ALBU_HUMAN, sp|P02768-2|ALBU_HUMAN",
    "AT3G03300.1, AT3G03300.2",
    "SPCS2-201, SPCS2",
    "YAL034W-A, YAL034W",
    "generic|X1|p:known, generic|X2|p:known",
    "Keratin 1, Keratin 2",
    "P02768, DECOY_sp|P02768|ALBU_HUMAN",
    "P02768, Rndsp|P02768|ALBU_HUMAN",
    "P02768, sp|P02768|ALBU_HUMAN_REVERSED",
    "ALBU_HUMAN, sp|REV_P02768|ALBU_HUMAN",
    "P02768, REV__CON__P02768",
    "ENSP00000295897, generic|A_ENSP00000295897_REVERSED|p:known"
  })
  void keepsApart(String a, String b) {
    assertThat(Accessions.of(List.of(a)).findAll(b)).isEmpty();
    assertThat(Accessions.of(List.of(b)).findAll(a)).isEmpty();
  }

  @Test
  void prefersTheClosestSpelling() {
    Accessions list = Accessions.of(List.of("sp|P02768|ALBU_HUMAN", "P02768", "P02768-2"));
    assertThat(list.findAll("P02768")).containsExactly(1);
    assertThat(list.withIsoforms().findAll("sp|P02768-2|ALBU_HUMAN")).containsExactly(2);
    assertThat(list.withIsoforms().findAll("P02768-3")).containsExactly(0, 1);
  }

  @Test
  void reportsMatchesAndGivesEveryEntryThatFits() {
    RecordingMonitor monitor = new RecordingMonitor();
    Accessions list = Accessions.of(List.of("sp|P1|A_HUMAN", "sp|P2|A_HUMAN", "Q1", "Q1"));
    assertThat(list.contains(List.of("P2", "A_HUMAN", "Q1", "Q9"), "proteins", "the list", monitor))
        .containsExactly(true, true, true, false);
    assertThat(list.findAll("A_HUMAN")).containsExactly(0, 1);
    assertThat(monitor.notes)
        .singleElement()
        .asString()
        .startsWith("3 of 4 proteins are in the list");
    assertThatThrownBy(() -> list.contains(List.of("YAL001C"), "proteins", "the list", monitor))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("YAL001C", "sp|P1|A_HUMAN");
  }
}
