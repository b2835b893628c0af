package org.peptigraph.core.io.search;

import java.util.Map;

/**
 * What the user has chosen. Empty text leaves a thing to be found.
 *
 * @param proteinsOptional whether to keep matches without a protein, to be mapped later
 * @param columns the names of a table's columns
 * @param lowerIsBetter applies to a score whose name does not tell
 */
public record ReadOptions(
    String decoyTag,
    boolean keepLowerRanks,
    boolean proteinsOptional,
    Map<Field, String> columns,
    String probabilityColumn,
    String pepColumn,
    String scoreColumn,
    boolean lowerIsBetter) {}
