package org.peptigraph.core.mrna;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.peptigraph.core.InputException;

/** Where a decoy's mRNA value comes from, since it has none (section 3.4.2). */
public enum DecoyLevels {
  /** From any target, so that mRNA lifts decoys as often as it lifts targets. */
  TARGETS,
  /** From the targets that are not in the reference. */
  ABSENT,
  /** The targets' lowest value. */
  MINIMUM,
  /** No value. */
  NONE;

  /** The targets' values with the decoys' filled in. */
  double[] fill(MsProteins ms, double[] targetLevels, boolean @Nullable [] reference, long seed) {
    return switch (this) {
      case TARGETS -> draw(ms, targetLevels, i -> true, seed);
      case ABSENT -> {
        if (reference == null) {
          throw new InputException(
              "Drawing the decoys' mRNA from the absent targets (decoy-mrna) needs a reference.");
        }
        yield draw(ms, targetLevels, i -> !reference[i], seed);
      }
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
      MsProteins ms, double[] targetLevels, IntPredicate isDonor, long seed) {
    List<int[]> donors = new ArrayList<>();
    for (MsProteins.Group group : ms.groups()) {
      int[] members =
          group.members().stream()
              .mapToInt(i -> i)
              .filter(i -> !ms.proteins().get(i).decoy() && isDonor.test(i))
              .toArray();
      if (members.length > 0) {
        donors.add(members);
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
      int[] donor = donors.get(random.nextInt(donors.size()));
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
