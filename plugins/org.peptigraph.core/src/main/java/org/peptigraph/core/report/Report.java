package org.peptigraph.core.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.peptigraph.core.plot.Markup.escape;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.peptigraph.core.plot.Charts;
import org.peptigraph.core.table.Table;

/**
 * The result of an inference as one HTML page that needs no other file and no network. The same
 * input gives the same bytes.
 *
 * @param files the input files, as the user named them
 * @param fit names and values; "q_values" and "gene_q_values" say what the FDR was estimated from
 * @param settings in the order in which to show them
 */
public record Report(
    List<String> files,
    Table proteins,
    Table genes,
    Table fit,
    List<String> notes,
    List<String> warnings,
    Map<String, String> settings) {

  /** A longer list is folded, so that it does not push the results off the screen. */
  private static final int LONGEST_OPEN_LIST = 12;

  public String html() {
    Map<String, String> fitted = new LinkedHashMap<>();
    fit.forEach(row -> fitted.put(row.text(0), rounded(row.text(1))));
    Findings findings = new Findings(proteins, genes, fitted);
    StringBuilder page = new StringBuilder(1 << 16);
    page.append(resource("head.html")).append("<style>\n").append(resource("report.css"));
    page.append("</style>\n</head>\n<body>\n<main>\n<p class=\"brand\">Peptigraph report</p>\n");
    summary(page, findings);
    page.append("<h2 id=\"input\">What was read</h2>\n");
    list(page, "files", files);
    list(page, "notes", notes);
    page.append("<h2 id=\"warnings\">Warnings</h2>\n");
    page.append(warnings.isEmpty() ? "<p>None.</p>\n" : "");
    list(page, "warnings", warnings);
    page.append("<h2 id=\"parameters\">Parameters</h2>\n<div class=\"pair\">\n");
    values(page, "Fitted to the data", fitted, true);
    values(page, "Settings", settings, false);
    page.append("</div>\n<h2 id=\"plots\">Plots</h2>\n<div class=\"pair\">\n");
    for (ReportPlots.Captioned figure : ReportPlots.of(findings.evaluation)) {
      page.append("<figure>\n").append(Charts.svg(figure.plot(), 520, 380));
      page.append("<figcaption>")
          .append(escape(figure.caption()))
          .append("</figcaption></figure>\n");
    }
    page.append("</div>\n");
    table(page, "proteins", "Proteins", proteins);
    if (findings.hasGenes()) {
      table(page, "genes", "Genes", genes);
    }
    page.append("</main>\n").append(resource("table.html"));
    page.append("<script>\n").append(resource("table.js")).append("</script>\n</body>\n</html>\n");
    return page.toString();
  }

  /**
   * Makes a tiny report and discards it. Call it on a spare thread while the input is read, so that
   * the real one finds its classes loaded.
   */
  public static void warmUp() {
    Table none = Table.of(List.of(), List.of());
    new Report(List.of(), Findings.example(), none, none, List.of(), List.of(), Map.of()).html();
  }

  private void summary(StringBuilder page, Findings findings) {
    page.append("<h1>").append(findings.headline()).append("</h1>\n");
    for (String paragraph : findings.explanation()) {
      page.append("<p class=\"prose\">").append(paragraph).append("</p>\n");
    }
    findings.appendCounts(page);
    List<String> links = new ArrayList<>();
    links.add("<a href=\"#input\">What was read</a>");
    links.add(
        warnings.isEmpty()
            ? "<a href=\"#warnings\">No warnings</a>"
            : "<a href=\"#warnings\" class=\"alert\">"
                + Findings.counted(warnings.size(), "warning")
                + "</a>");
    links.add("<a href=\"#parameters\">Parameters</a>");
    links.add("<a href=\"#plots\">Plots</a>");
    links.add("<a href=\"#proteins\">Proteins</a>");
    if (findings.hasGenes()) {
      links.add("<a href=\"#genes\">Genes</a>");
    }
    page.append("<nav>").append(String.join("\n", links)).append("</nav>\n");
  }

  private static void list(StringBuilder page, String kind, List<String> items) {
    if (items.isEmpty()) {
      return;
    }
    boolean folds = items.size() > LONGEST_OPEN_LIST;
    page.append(folds ? "<details><summary>" + items.size() + " " + kind + "</summary>\n" : "");
    page.append("<ul class=\"").append(kind).append("\">\n");
    for (String item : items) {
      page.append("<li>").append(escape(item)).append("</li>\n");
    }
    page.append(folds ? "</ul></details>\n" : "</ul>\n");
  }

  private static void values(
      StringBuilder page, String title, Map<String, String> values, boolean isOpen) {
    page.append(isOpen ? "<details open>" : "<details>").append("<summary>").append(title);
    page.append("</summary><table class=\"values\">\n");
    for (Map.Entry<String, String> entry : values.entrySet()) {
      page.append("<tr><th scope=\"row\">")
          .append(escape(entry.getKey().replace('_', ' ')))
          .append("</th><td>");
      page.append(escape(entry.getValue())).append("</td></tr>\n");
    }
    page.append("</table></details>\n");
  }

  private static void table(StringBuilder page, String id, String title, Table table) {
    page.append("<h2 id=\"").append(id).append("\">").append(title).append("</h2>\n");
    page.append("<noscript><p>This table needs JavaScript. Its rows are also in ").append(id);
    page.append(".tsv.</p></noscript>\n<script type=\"application/json\" data-rows=\"");
    page.append(id).append("\">");
    TableJson.append(page, table);
    page.append("</script>\n");
  }

  /** A fitted number to four digits. Other text stays as it is. */
  private static String rounded(String value) {
    try {
      return value.contains(".")
          ? new BigDecimal(value).round(new MathContext(4)).toString()
          : value;
    } catch (NumberFormatException e) {
      return value;
    }
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Report.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
