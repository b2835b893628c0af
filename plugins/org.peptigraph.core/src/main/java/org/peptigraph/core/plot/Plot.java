package org.peptigraph.core.plot;

import java.util.List;

/** What a plot shows. It is a plain value, and costs nothing until it is drawn. */
public record Plot(String title, String xLabel, String yLabel, List<Series> series) {
  public Plot {
    series = List.copyOf(series);
  }

  /** How a series is drawn. */
  public enum Style {
    LINE,
    DASHED,
    STEPS,
    POINTS,
    /** A histogram: each x is the middle of one of the equally wide bins. */
    BARS
  }

  /** One value of a series. */
  public record Point(double x, double y) {}

  /** Points with one entry in the legend. */
  public record Series(String name, Style style, List<Point> points) {
    public Series {
      points = List.copyOf(points);
    }
  }
}
