package org.peptigraph.core.mrna;

import java.util.Arrays;
import java.util.Objects;
import org.apache.commons.math3.stat.ranking.NaNStrategy;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.stat.ranking.TiesStrategy;
import org.jspecify.annotations.Nullable;

/** What is known of each protein: S, M, and K where there is a reference. */
public final class Evidence {
  private final MsProteins ms;
  private final double[] levels;
  private final boolean logScale;
  private final boolean @Nullable [] reference;
  private final double[] targetLevels;
  private final double[] targetRanks;

  /**
   * Gives the decoys their values.
   *
   * @param levels for each protein its mRNA value or NaN, with at least one value
   * @param reference for each protein whether it is known to be present, if that is known
   */
  public Evidence(
      MsProteins ms,
      double[] levels,
      boolean logScale,
      boolean @Nullable [] reference,
      DecoyLevels decoys,
      long seed) {
    this.ms = ms;
    this.logScale = logScale;
    this.reference = reference == null ? null : reference.clone();
    this.levels = decoys.fill(ms, levels.clone(), reference, seed);
    targetLevels = Arrays.stream(levels).filter(Double::isFinite).sorted().toArray();
    targetRanks = new NaturalRanking(NaNStrategy.FAILED, TiesStrategy.AVERAGE).rank(targetLevels);
  }

  public MsProteins ms() {
    return ms;
  }

  /** A protein's mRNA value, or NaN. */
  public double level(int protein) {
    return levels[protein];
  }

  public boolean logScale() {
    return logScale;
  }

  public boolean hasReference() {
    return reference != null;
  }

  public boolean isPresent(int protein) {
    return Objects.requireNonNull(reference)[protein];
  }

  /** The values of the targets that have one, ascending. */
  public double[] targetLevels() {
    return targetLevels.clone();
  }

  /** The share of the targets' values below one of them, with equal values counting half. */
  double rank(double level) {
    return (targetRanks[Arrays.binarySearch(targetLevels, level)] - 0.5) / targetLevels.length;
  }
}
