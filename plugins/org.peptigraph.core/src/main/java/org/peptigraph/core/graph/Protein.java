package org.peptigraph.core.graph;

import org.jspecify.annotations.Nullable;

/**
 * A protein of the searched database.
 *
 * @param gene null where it is not known
 */
public record Protein(String accession, boolean decoy, @Nullable String gene) {}
