package org.peptigraph.core.io.search;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.peptigraph.core.table.Column;
import org.peptigraph.core.table.ColumnRole;

/**
 * What a column of mzTab's PSM section stands for.
 *
 * @param accession of its term; empty if it has none
 * @param name from the metadata, or else the header without the prefix of an optional column
 */
record MzTabColumn(String header, String accession, String name) {
  /** The specification's own name for the decoy column leaves "global" out. */
  private static final Pattern OPTIONAL =
      Pattern.compile("opt_(?:global_|ms_run\\[\\d+]_)?(?:cv_(\\w+:\\d+)_)?(.*)");

  /** As in [MS, MS:1001171, Mascot:score, ]. A name with a comma is in quotes. */
  private static final Pattern TERM = Pattern.compile("[^,]*,([^,]*),\\s*(\"[^\"]*\"|[^,]*).*");

  /** For want of a term, OpenMS puts the search engine before the type of its score. */
  private static final Pattern AFTER_ENGINE =
      Pattern.compile("\\S+ (Posterior (?:Error )?Probability|pep|expect|hyperscore|E-Value)");

  private static final ColumnRole DECOY =
      ColumnRole.of("decoy", "decoy peptide", "target decoy", "target or decoy", "is decoy");
  private static final ColumnRole RANK =
      ColumnRole.of("rank", "rank", "combined p-value rank", "XCorr rank");

  /** The metadata are keyed by their loose names. */
  static MzTabColumn of(String header, Map<String, String> metadata) {
    Matcher term = TERM.matcher(metadata.getOrDefault(ColumnRole.loose("psm_" + header), ""));
    if (term.matches()) {
      String name = term.group(2).replace("\"", "").strip();
      Matcher type = AFTER_ENGINE.matcher(name);
      return new MzTabColumn(header, term.group(1).strip(), type.matches() ? type.group(1) : name);
    }
    Matcher optional = OPTIONAL.matcher(header);
    if (!optional.matches()) {
      return new MzTabColumn(header, "", header);
    }
    String accession = optional.group(1) == null ? "" : optional.group(1);
    return new MzTabColumn(header, accession, optional.group(2));
  }

  /** The index of the column that marks decoys, or -1. */
  static int decoy(List<MzTabColumn> columns) {
    return DECOY.guess(names(columns));
  }

  /** The index of the column of ranks, or -1. */
  static int rank(List<MzTabColumn> columns) {
    return RANK.guess(names(columns));
  }

  private static List<Column> names(List<MzTabColumn> columns) {
    return columns.stream().map(column -> Column.text(column.name)).toList();
  }

  /** The user may have chosen the column by its header. */
  Measure measure(Measures measures) {
    Measure byHeader = measures.ofColumn(header);
    return byHeader.isKnown() ? byHeader : measures.term(accession, name);
  }
}
