package org.peptigraph.core.graph;

/**
 * How matches become peptides.
 *
 * @param minProbability peptides above it are kept; at 0, all are
 * @param modificationsApart whether each modified form counts as a peptide of its own
 * @param chargesApart whether each charge state does
 * @param mergeIsoleucine whether I is read as L, which has the same mass
 * @param decoyTag empty to have it detected
 */
public record GraphOptions(
    double minProbability,
    boolean modificationsApart,
    boolean chargesApart,
    boolean mergeIsoleucine,
    Combine combine,
    Proteins proteins,
    String decoyTag) {

  /** Bare sequences, all kept, each with its best probability and all of its proteins. */
  public static final GraphOptions DEFAULTS =
      new GraphOptions(0, false, false, false, Combine.BEST, Proteins.UNION, "");

  /** How the probabilities of a peptide's matches give its own. */
  public enum Combine {
    BEST,
    MEAN,
    /** That any match is right, if their errors were independent. */
    ANY
  }

  /** Which proteins a peptide gets where its matches differ. */
  public enum Proteins {
    UNION,
    BEST_MATCH
  }
}
