package org.peptigraph.core.io.search;

/**
 * What the user has chosen. Empty text leaves a thing to be found.
 *
 * @param lowerIsBetter applies to a score whose name does not tell
 */
public record ReadOptions(
    String decoyTag,
    boolean keepLowerRanks,
    String peptideColumn,
    String proteinColumn,
    String probabilityColumn,
    String pepColumn,
    String scoreColumn,
    boolean lowerIsBetter) {}
