package org.peptigraph.core.coverage;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the order of acquisition in the names that searches give their spectra. */
final class ScanNumbers {
  private static final List<Pattern> SPELLINGS =
      List.of(
          Pattern.compile("^(\\d{1,9})(?:\\.0)?$"),
          Pattern.compile("(?i)\\b(?:scan|scanid|index|spectrum)[=:](\\d{1,9})\\b"),
          // The TPP's run.first.last.charge, and Percolator's run_scan_charge_rank.
          Pattern.compile("\\.(\\d{1,9})\\.\\d+\\.\\d+(?:_\\d+)?$"),
          Pattern.compile("_(\\d{1,9})_\\d{1,2}_\\d{1,2}$"));

  private ScanNumbers() {}

  /** The scan number or index, or -1. */
  static int of(String spectrum) {
    for (Pattern spelling : SPELLINGS) {
      Matcher matcher = spelling.matcher(spectrum);
      if (matcher.find()) {
        return Integer.parseInt(matcher.group(1));
      }
    }
    return -1;
  }
}
