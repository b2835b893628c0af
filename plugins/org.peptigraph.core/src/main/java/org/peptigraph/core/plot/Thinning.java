package org.peptigraph.core.plot;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.peptigraph.core.plot.Plot.Point;

/** Drops the places in the unit square that make no visible difference. */
final class Thinning {
  /** About a third of a pixel at the usual size. */
  private static final double GRAIN = 1.0 / 1500;

  /** Dashing a line to a point much further out takes Java 2D minutes. */
  private static final double REACH = 1000;

  private Thinning() {}

  static List<Point> line(List<Point> places) {
    List<Point> kept = new ArrayList<>();
    Point last = places.get(0);
    for (int i = 0; i < places.size(); i++) {
      Point place = places.get(i);
      if (i == 0 || i == places.size() - 1 || matters(last, place, places.get(i + 1))) {
        kept.add(new Point(withinReach(place.x()), withinReach(place.y())));
        last = place;
      }
    }
    return kept;
  }

  static List<Point> dots(List<Point> places) {
    Set<Long> taken = new HashSet<>();
    List<Point> kept = new ArrayList<>();
    for (Point place : places) {
      long cell = Math.round(place.x() / (4 * GRAIN)) << 32 | Math.round(place.y() / (4 * GRAIN));
      if (sides(place) == 0 && taken.add(cell)) {
        kept.add(place);
      }
    }
    return kept;
  }

  private static boolean matters(Point last, Point place, Point next) {
    boolean isOutOfSight = (sides(last) & sides(place) & sides(next)) != 0;
    return !isOutOfSight
        && Math.max(Math.abs(place.x() - last.x()), Math.abs(place.y() - last.y())) >= GRAIN;
  }

  /** A bit for each side of the square that the place lies beyond. */
  private static int sides(Point place) {
    return (place.x() < 0 ? 1 : 0)
        | (place.x() > 1 ? 2 : 0)
        | (place.y() < 0 ? 4 : 0)
        | (place.y() > 1 ? 8 : 0);
  }

  private static double withinReach(double coordinate) {
    return Math.max(-REACH, Math.min(REACH, coordinate));
  }
}
