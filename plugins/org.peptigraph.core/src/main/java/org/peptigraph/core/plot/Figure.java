package org.peptigraph.core.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.peptigraph.core.plot.Plot.Band;
import org.peptigraph.core.plot.Plot.Guide;
import org.peptigraph.core.plot.Plot.Interval;
import org.peptigraph.core.plot.Plot.Point;
import org.peptigraph.core.plot.Plot.Series;

/** A plot's marks, coloured and placed in the unit square, so that every format shows the same. */
final class Figure {
  static final int INK = 0x222222;
  static final int GREY = 0x666666;
  static final int GRID = 0xe8e8e8;
  static final int TITLE_SIZE = 16;
  static final int LABEL_SIZE = 14;
  static final int TEXT_SIZE = 12;
  static final float DOT_RADIUS = 3.5f;

  /** Okabe and Ito's colours, which stay apart for colour-blind readers, without the yellow. */
  private static final int[] PALETTE = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000
  };

  private static final int DIAGONAL_STEPS = 200;

  /** A kind of mark, from the bottom layer up. */
  enum Pen {
    BAND(0, 0, 0.2f),
    BARS(0, 0, 1),
    GUIDE(1, 4, 1),
    LINE(2, 0, 1),
    DASHED(2, 6, 1),
    DOTS(0, 0, 1);

    final float width;
    final float dash;
    final float opacity;

    Pen(float width, float dash, float opacity) {
      this.width = width;
      this.dash = dash;
      this.opacity = opacity;
    }

    boolean fills() {
      return this == BAND || this == BARS;
    }
  }

  /** A line, a polygon or a set of dots. */
  record Mark(String name, Pen pen, int rgb, List<Point> places) {}

  /** Words, centred on a place. */
  record Text(String words, int rgb, Point place) {}

  final List<Text> texts = new ArrayList<>();
  final Scale x;
  final Scale y;
  private final List<Mark> marks = new ArrayList<>();
  private final Map<String, Integer> colours = new LinkedHashMap<>();

  Figure(Plot plot) {
    List<Mark> unplaced = new ArrayList<>();
    int histograms = 0;
    for (Series series : plot.series()) {
      unplaced.add(mark(series, plot, histograms));
      histograms += series.style() == Plot.Style.BARS ? 1 : 0;
    }
    for (Band band : plot.bands()) {
      unplaced.add(new Mark(band.name(), Pen.BAND, colour(band.of()), outline(band)));
    }
    List<Point> extent = new ArrayList<>();
    for (Mark mark : unplaced) {
      extent.addAll(mark.places());
    }
    for (Guide guide : plot.guides()) {
      boolean isVertical = guide.direction() == Guide.Direction.VERTICAL;
      extent.add(
          isVertical ? new Point(guide.at(), Double.NaN) : new Point(Double.NaN, guide.at()));
    }
    double[] xs = new double[extent.size()];
    double[] ys = new double[extent.size()];
    for (int i = 0; i < xs.length; i++) {
      xs[i] = extent.get(i).x();
      ys[i] = extent.get(i).y();
    }
    x = new Scale(plot.x(), xs);
    y = new Scale(plot.y(), ys);
    for (Mark mark : unplaced) {
      add(mark.name(), mark.pen(), mark.rgb(), mark.places());
    }
    for (Guide guide : plot.guides()) {
      add(guide.name(), Pen.GUIDE, GREY, line(guide));
    }
    for (Plot.Label label : plot.labels()) {
      Point at = label.at();
      if (x.shows(at.x()) && y.shows(at.y())) {
        texts.add(
            new Text(
                label.text(), colour(label.of()), new Point(x.place(at.x()), y.place(at.y()))));
      }
    }
  }

  /** The marks in the order of painting. */
  List<Mark> layers() {
    List<Mark> layers = new ArrayList<>();
    for (Pen pen : Pen.values()) {
      // Backwards, so that the first series lies on top.
      for (int i = marks.size() - 1; i >= 0; i--) {
        if (marks.get(i).pen() == pen) {
          layers.add(marks.get(i));
        }
      }
    }
    return layers;
  }

  /** The first mark of each name. */
  List<Mark> legend() {
    Map<String, Mark> first = new LinkedHashMap<>();
    for (Mark mark : marks) {
      first.putIfAbsent(mark.name(), mark);
    }
    first.remove("");
    return List.copyOf(first.values());
  }

  private void add(String name, Pen pen, int rgb, List<Point> points) {
    List<Point> places = new ArrayList<>();
    for (Point point : points) {
      if (x.shows(point.x()) && y.shows(point.y())) {
        places.add(new Point(x.place(point.x()), y.place(point.y())));
      }
    }
    // A line of one point would be invisible.
    Pen visible = places.size() == 1 && !pen.fills() ? Pen.DOTS : pen;
    if (!places.isEmpty()) {
      marks.add(
          new Mark(
              name,
              visible,
              rgb,
              visible == Pen.DOTS ? Thinning.dots(places) : Thinning.line(places)));
    }
  }

  private int colour(String name) {
    colours.putIfAbsent(name, PALETTE[colours.size() % PALETTE.length]);
    return colours.getOrDefault(name, INK);
  }

  private Mark mark(Series series, Plot plot, int histogramsBefore) {
    String name = series.name();
    List<Point> points = series.points();
    return switch (series.style()) {
      case LINE -> new Mark(name, Pen.LINE, colour(name), points);
      case DASHED -> new Mark(name, Pen.DASHED, colour(name), points);
      case STEPS -> new Mark(name, Pen.LINE, colour(name), stairs(points));
      case POINTS -> new Mark(name, Pen.DOTS, colour(name), points);
      case BARS -> new Mark(name, Pen.BARS, colour(name), bars(series, plot, histogramsBefore));
    };
  }

  /** Where bars start: a logarithmic axis has no zero, and a count of one must still show. */
  private static double floor(Plot.Axis axis) {
    boolean hasZero = axis.numbering() != Plot.Axis.Numbering.LOGARITHMIC;
    return hasZero ? 0 : axis.min() > 0 ? axis.min() : 0.5;
  }

  private static List<Point> stairs(List<Point> points) {
    List<Point> corners = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      if (i > 0) {
        corners.add(new Point(points.get(i).x(), points.get(i - 1).y()));
      }
      corners.add(points.get(i));
    }
    return corners;
  }

  /** Several histograms stand side by side within each bin. */
  private static List<Point> bars(Series series, Plot plot, int place) {
    long histograms = plot.series().stream().filter(s -> s.style() == Plot.Style.BARS).count();
    List<Point> points = series.points();
    double floor = floor(plot.y());
    double width = points.size() < 2 ? 1 : Double.POSITIVE_INFINITY;
    for (int i = 1; i < points.size(); i++) {
      width = Math.min(width, Math.abs(points.get(i).x() - points.get(i - 1).x()));
    }
    double share = 0.9 * width / histograms;
    double left = share * place - 0.45 * width;
    List<Point> corners = new ArrayList<>();
    for (Point top : points) {
      corners.add(new Point(top.x() + left, floor));
      corners.add(new Point(top.x() + left, top.y()));
      corners.add(new Point(top.x() + left + share, top.y()));
      corners.add(new Point(top.x() + left + share, floor));
    }
    return corners;
  }

  private static List<Point> outline(Band band) {
    List<Interval> intervals = band.intervals();
    List<Point> corners = new ArrayList<>();
    for (Interval interval : intervals) {
      corners.add(new Point(interval.x(), interval.upper()));
    }
    for (int i = intervals.size() - 1; i >= 0; i--) {
      corners.add(new Point(intervals.get(i).x(), intervals.get(i).lower()));
    }
    return corners;
  }

  private List<Point> line(Guide guide) {
    double at = guide.at();
    return switch (guide.direction()) {
      case HORIZONTAL -> List.of(new Point(x.valueAt(0), at), new Point(x.valueAt(1), at));
      case VERTICAL -> List.of(new Point(at, y.valueAt(0)), new Point(at, y.valueAt(1)));
      case DIAGONAL -> {
        // It bends when only one axis is logarithmic.
        List<Point> points = new ArrayList<>();
        for (int i = 0; i <= DIAGONAL_STEPS; i++) {
          double value = x.valueAt((double) i / DIAGONAL_STEPS);
          points.add(new Point(value, value));
        }
        yield points;
      }
    };
  }
}
