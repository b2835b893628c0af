package org.peptigraph.core.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.peptigraph.core.plot.Plot.Axis;
import org.peptigraph.core.plot.Plot.Band;
import org.peptigraph.core.plot.Plot.Guide;
import org.peptigraph.core.plot.Plot.Interval;
import org.peptigraph.core.plot.Plot.Point;
import org.peptigraph.core.plot.Plot.Series;
import org.peptigraph.core.plot.Plot.Style;
import org.w3c.dom.Document;

class ChartsTest {
  private static Plot line(String name, Point... points) {
    return new Plot(name, name, name, List.of(new Series(name, Style.LINE, List.of(points))));
  }

  private static Document parse(Plot plot) throws Exception {
    byte[] svg = Charts.svg(plot, 640, 460).getBytes(UTF_8);
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(svg));
  }

  private static List<String> ticks(Axis axis, double... values) {
    return new Scale(axis, values).ticks().stream().map(Scale.Tick::label).toList();
  }

  @Test
  void ticksAreRound() {
    assertThat(ticks(Axis.of(""), 0.03, 0.31))
        .containsExactly("0.05", "0.1", "0.15", "0.2", "0.25", "0.3");
    assertThat(ticks(Axis.count(""), 2)).containsExactly("0", "1", "2");
    assertThat(ticks(Axis.count(""), 0)).containsExactly("0", "1");
    assertThat(ticks(Axis.percent("").range(0, 0.1), 7))
        .containsExactly("0%", "2%", "4%", "6%", "8%", "10%");
    assertThat(ticks(Axis.logarithmic(""), 0, 0.1, 100)).containsExactly("0.1", "1", "10", "100");
    assertThat(ticks(Axis.of(""), 5, 5, Double.NaN)).containsExactly("4", "4.5", "5", "5.5", "6");
  }

  @Test
  void usersTextStaysText() throws Exception {
    Document svg = parse(line("<b>&\"\u0001", new Point(0, 0), new Point(1, 1)));

    assertThat(svg.getElementsByTagName("b").getLength()).isZero();
    assertThat(svg.getElementsByTagName("title").item(0).getTextContent())
        .isEqualTo("<b>&\"\ufffd");
  }

  @Test
  void anEmptyPlotSaysWhy() throws Exception {
    Plot plot = Plot.empty("ROC", "There are no decoys.");

    assertThat(parse(plot).getDocumentElement().getTextContent()).contains("There are no decoys.");
    assertThat(Charts.png(plot, 320, 200, 1))
        .isNotEqualTo(Charts.png(Plot.empty("ROC", ""), 320, 200, 1));
  }

  @Test
  void theImageIsWhiteWithTheLineWhereItsValuesAre() throws Exception {
    Plot plot =
        new Plot(
            "",
            Axis.of(""),
            Axis.of("").range(0, 1),
            List.of(new Series("", Style.LINE, List.of(new Point(0, 0.9), new Point(1, 0.9)))));

    BufferedImage image = ImageIO.read(new ByteArrayInputStream(Charts.png(plot, 300, 200, 2)));

    assertThat(image.getWidth()).isEqualTo(600);
    assertThat(image.getRGB(0, 0)).isEqualTo(0xffffffff);
    assertThat(IntStream.range(0, 400).filter(y -> image.getRGB(300, y) == 0xff0072b2))
        .isNotEmpty()
        .allMatch(y -> y < 120);
  }

  @Test
  void theBytesDoNotDependOnTheLocale() {
    Plot plot =
        line("a", new Point(0.25, 1500), new Point(0.5, 12000))
            .with(
                new Band(
                    "b", "a", List.of(new Interval(0.25, 0, 2000), new Interval(0.5, 9e3, 2e4))))
            .with(Guide.horizontal("c", 5000));
    String svg = Charts.svg(plot, 400, 300);
    byte[] png = Charts.png(plot, 400, 300, 1);
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("ar-EG"));
      assertThat(Charts.svg(plot, 400, 300)).isEqualTo(svg);
      assertThat(Charts.png(plot, 400, 300, 1)).isEqualTo(png);
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void pointsThatCannotBePlacedAreLeftOut() {
    Point[] good = {new Point(0, 0), new Point(1, 1)};
    Plot withBad =
        line(
            "a",
            good[0],
            new Point(0.5, Double.NaN),
            new Point(Double.NEGATIVE_INFINITY, 1),
            good[1]);

    assertThat(Charts.svg(withBad, 400, 300)).isEqualTo(Charts.svg(line("a", good), 400, 300));
  }

  @Test
  void aLongCurveIsThinnedButKeepsItsSpike() {
    Point[] points = new Point[200_000];
    for (int i = 0; i < points.length; i++) {
      points[i] = new Point(i, i == 123_456 ? 1 : 0);
    }

    List<Point> places = new Figure(line("a", points)).layers().get(0).places();

    assertThat(places).hasSizeLessThan(2000).anyMatch(place -> place.y() > 0.9);
  }
}
