package org.peptigraph.core.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.peptigraph.core.plot.Plot.Axis;
import org.peptigraph.core.plot.Plot.Axis.Numbering;

/** An axis fitted to its data: places values from 0 to 1 along it, and chooses round ticks. */
final class Scale {
  /** A labelled place on the axis. */
  record Tick(double place, String label) {}

  /** Keeps a curve that runs along an end of the axis clear of the frame. */
  private static final double MARGIN = 0.025;

  private static final int MOST_STEPS = 7;

  private final Axis axis;
  private double low;
  private double high;

  /** Values that the axis cannot show are ignored. */
  Scale(Axis axis, double[] values) {
    this.axis = axis;
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      if (shows(value)) {
        least = Math.min(least, spaced(value));
        most = Math.max(most, spaced(value));
      }
    }
    low = shows(axis.min()) ? spaced(axis.min()) : least;
    high = shows(axis.max()) ? spaced(axis.max()) : most;
    if (Double.isInfinite(low)) {
      low = Double.isInfinite(high) ? 0 : high - 1;
    }
    if (!(high - low > 1e-9 * Math.abs(low))) {
      double room = Math.max(1, Math.abs(low) / 10);
      high = low + room;
      low = shows(axis.min()) ? low : low - room;
    }
  }

  String label() {
    return axis.label();
  }

  boolean shows(double value) {
    return Double.isFinite(spaced(value));
  }

  double place(double value) {
    return MARGIN + (1 - 2 * MARGIN) * (spaced(value) - low) / (high - low);
  }

  /** The inverse of {@link #place}. */
  double valueAt(double place) {
    double spaced = low + (place - MARGIN) / (1 - 2 * MARGIN) * (high - low);
    return isLogarithmic() ? StrictMath.pow(10, spaced) : spaced;
  }

  List<Tick> ticks() {
    List<Tick> ticks = new ArrayList<>();
    for (BigDecimal value : isLogarithmic() && high - low >= 1 ? decades() : evenSteps()) {
      double place = place(value.doubleValue());
      if (place >= 0 && place <= 1) {
        ticks.add(new Tick(place, write(value)));
      }
    }
    return ticks;
  }

  private List<BigDecimal> evenSteps() {
    double from = valueAt(MARGIN);
    double to = valueAt(1 - MARGIN);
    double shortest = (to - from) / MOST_STEPS;
    if (axis.numbering() == Numbering.COUNT) {
      shortest = Math.max(1, shortest);
    }
    int exponent = (int) Math.floor(StrictMath.log10(shortest));
    double leading = shortest / StrictMath.pow(10, exponent);
    int digit = leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10;
    BigDecimal step = BigDecimal.valueOf(digit, -exponent);
    long first = (long) Math.floor(from / step.doubleValue());
    List<BigDecimal> values = new ArrayList<>();
    for (int i = 0; i <= MOST_STEPS + 1; i++) {
      values.add(step.multiply(BigDecimal.valueOf(first + i)));
    }
    return values;
  }

  private List<BigDecimal> decades() {
    int stride = (int) Math.ceil((high - low) / MOST_STEPS);
    int[] digits = high - low < 2.5 ? new int[] {1, 2, 5} : new int[] {1};
    List<BigDecimal> values = new ArrayList<>();
    for (int power = (int) Math.floor(low / stride) * stride; power <= high + 1; power += stride) {
      for (int digit : digits) {
        values.add(BigDecimal.valueOf(digit, -power));
      }
    }
    return values;
  }

  private String write(BigDecimal value) {
    boolean isPercent = axis.numbering() == Numbering.PERCENT;
    BigDecimal number = (isPercent ? value.movePointRight(2) : value).stripTrailingZeros();
    String plain = number.toPlainString();
    return (plain.length() > 9 ? number.toString() : plain) + (isPercent ? "%" : "");
  }

  private boolean isLogarithmic() {
    return axis.numbering() == Numbering.LOGARITHMIC;
  }

  private double spaced(double value) {
    return isLogarithmic() ? StrictMath.log10(value) : value;
  }
}
