package org.peptigraph.benchmarks;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints tables row by row, since a row can take minutes. */
final class Markdown {
  private Markdown() {}

  static void table(String title, String... columns) {
    System.out.println("\n" + title + "\n");
    row((Object[]) columns);
    System.out.println("|" + "---|".repeat(columns.length));
  }

  static void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells)
            .map(cell -> cell instanceof Integer n ? String.format(Locale.ROOT, "%,d", n) : cell)
            .map(String::valueOf)
            .collect(Collectors.joining(" | ", "| ", " |")));
  }

  static String percent(double share) {
    return Double.isNaN(share) ? "-" : String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }

  static String decimals(double value, int places) {
    return String.format(Locale.ROOT, "%." + places + "f", value);
  }

  static String seconds(double seconds) {
    return decimals(seconds, seconds < 10 ? 2 : 1) + " s";
  }
}
