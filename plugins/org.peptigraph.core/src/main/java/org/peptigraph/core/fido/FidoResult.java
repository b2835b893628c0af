package org.peptigraph.core.fido;

import java.util.function.IntToDoubleFunction;
import org.peptigraph.core.inference.Posteriors;

/**
 * What Fido found.
 *
 * @param peptidePosteriors by peptide: the posterior that it was identified rightly
 * @param chosenBy how the parameters were found: fixed, grid, fine-grid, likelihood or default
 */
public record FidoResult(
    Posteriors posteriors,
    IntToDoubleFunction peptidePosteriors,
    FidoParameters parameters,
    String chosenBy) {}
