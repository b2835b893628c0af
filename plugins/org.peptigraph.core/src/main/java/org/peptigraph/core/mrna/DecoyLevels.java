package org.peptigraph.core.mrna;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.peptigraph.core.InputException;

/** Where a decoy's mRNA value comes from, since it has none (section 3.4.2). */
public enum DecoyLevels {
  /** From any target, so that mRNA lifts decoys as often as it lifts targets. */
  TARGETS,
  /** From the targets outside the reference, or without one by their chance of being false. */
  ABSENT,
  /** The targets' lowest value. */
  MINIMUM,
  /** No value. */
  NONE;

  /** The targets' values with the decoys' filled in. */
  double[] fill(MsProteins ms, double[] targetLevels, boolean @Nullable [] reference, long seed) {
    return switch (this) {
      case TARGETS -> draw(ms, targetLevels, i -> true, group -> 1, seed);
      case ABSENT ->
          reference == null
              ? draw(ms, targetLevels, i -> true, group -> Odds.probability(-group.logOdds()), seed)
              : draw(ms, targetLevels, i -> !reference[i], group -> 1, seed);
      case MINIMUM -> {
        double lowest = Arrays.stream(targetLevels).filter(Double::isFinite).min().orElseThrow();
        double[] levels = new double[ms.size()];
        Arrays.setAll(levels, i -> ms.proteins().get(i).decoy() ? lowest : targetLevels[i]);
        yield levels;
      }
      case NONE -> targetLevels;
    };
  }

  /**
   * The decoys of a group copy the members of one target group, missing values too. Drawing them
   * one by one would give large decoy groups more chances of a high value than isoforms have.
   */
  private static double[] draw(
      MsProteins ms,
      double[] targetLevels,
      IntPredicate isDonor,
      ToDoubleFunction<MsProteins.Group> weight,
      long seed) {
    NavigableMap<Double, int[]> donors = new TreeMap<>();
    double total = 0;
    for (MsProteins.Group group : ms.groups()) {
      int[] members =
          group.members().stream()
              .mapToInt(i -> i)
              .filter(i -> !ms.proteins().get(i).decoy() && isDonor.test(i))
              .toArray();
      if (members.length > 0) {
        donors.put(total, members);
        total += weight.applyAsDouble(group);
      }
    }
    if (donors.isEmpty()) {
      throw new InputException(
          "Every target is in the reference, so there is no absent one to draw the decoys' mRNA"
              + " from (decoy-mrna).");
    }
    double[] levels = targetLevels.clone();
    SplittableRandom random = new SplittableRandom(seed);
    for (MsProteins.Group group : ms.groups()) {
      int[] donor = donors.floorEntry(random.nextDouble() * total).getValue();
      int next = random.nextInt(donor.length);
      for (int member : group.members()) {
        if (ms.proteins().get(member).decoy()) {
          levels[member] = targetLevels[donor[next++ % donor.length]];
        }
      }
    }
    return levels;
  }
}
