package org.peptigraph.core.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.peptigraph.core.table.Column;
import org.peptigraph.core.table.Facts;
import org.peptigraph.core.table.Table;

class ReportTest {
  private final List<Object[]> proteins = new ArrayList<>();
  private final List<Object[]> genes = new ArrayList<>();

  private void protein(String name, int group, double qValue, boolean decoy) {
    proteins.add(new Object[] {name, group, 1 - qValue, (double) -group, qValue, decoy});
  }

  private String html(String basis, String text) {
    Column qValue = Column.real("q_value");
    Column decoy = Column.flag("decoy");
    List<Column> columns =
        List.of(
            Column.text("protein"),
            Column.whole("group"),
            Column.real("group_probability"),
            Column.real("score"),
            qValue,
            decoy);
    return new Report(
            List.of(text),
            Table.of(columns, proteins),
            Table.of(List.of(Column.text("gene"), qValue, decoy), genes),
            new Facts().add("q_values", basis).add(text, text).toTable(),
            List.of(text),
            List.of(text),
            Map.of(text, text))
        .html();
  }

  @Test
  void theHeadlineCountsTargetGroupsAndGenes() {
    for (int group = 1; group <= 1005; group++) {
      protein("A" + group, group, 0.001, false);
      protein("B" + group, group, 0.001, false);
    }
    protein("decoy in a target group", 1006, 0.01, true);
    protein("C", 1006, 0.01, false);
    protein("decoy", 1007, 0.01, true);
    protein("just too weak", 1008, 0.0100001, false);
    genes.addAll(
        List.of(
            new Object[] {"G", 0.01, false},
            new Object[] {"decoy", 0.01, true},
            new Object[] {"H", 0.02, false}));

    assertThat(html("decoys", "x"))
        .contains("<h1>1,006 protein groups and 1 gene were found at 1% FDR.</h1>")
        .contains("1%</th><td>1,006</td><td>2,011</td><td>1</td><td>1</td>")
        .contains("From the decoys")
        .contains("[\"just too weak\",1008,99e-2,-1008,1e-2,0,0]");
  }

  @Test
  void withoutGenesAndDecoysItSaysSo() {
    protein("A", 1, 0, false);

    assertThat(html("posteriors", "x"))
        .contains("<h1>1 protein group was found", "no decoys to check", "genes are not counted")
        .doesNotContain("id=\"genes\"", "Decoy groups");
  }

  @Test
  void aSampleTooSmallForDecoysIsExplained() {
    proteins.add(new Object[] {"A", 1, 1.0, Double.POSITIVE_INFINITY, 1.0, false});
    protein("decoy", 2, 1, true);

    assertThat(html("decoys and posteriors", "x"))
        .contains("<h1>0 protein groups", "the larger estimate", "would have 1 group.", ",1e999,");
  }

  @Test
  void noProteinsStillMakeAPage() {
    Report.warmUp();

    assertThat(html("posteriors", "x"))
        .contains("<h1>0 protein groups", "There are no protein groups.");
  }

  @Test
  void usersTextStaysText() {
    String hostile = "</script><!--<b>\"\\";
    protein(hostile, 1, 0, false);

    assertThat(html("posteriors", hostile))
        .doesNotContain("<b>", "<!--")
        .contains("<li>&lt;/script&gt;&lt;!--&lt;b&gt;&quot;\\</li>")
        .contains("[\"\\u003c/script>\\u003c!--\\u003cb>\\u0022\\u005c\",");
  }

  @Test
  void thePageIsSelfContainedAndTheSameInAnyLocale() {
    protein("A", 1, 0.005, false);
    protein("decoy", 2, 0.5, true);
    String page = html("decoys", "x");
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("ar-EG"));
      assertThat(html("decoys", "x")).isEqualTo(page);
    } finally {
      Locale.setDefault(before);
    }
    assertThat(page).doesNotContainPattern("src=|url\\(|@import|href=\"(?!#|data:)");
  }
}
