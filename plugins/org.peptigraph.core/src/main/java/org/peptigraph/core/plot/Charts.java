package org.peptigraph.core.plot;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import org.peptigraph.core.InputException;

/** Turns plots into images, with no display. Sizes are in pixels at scale 1. */
public final class Charts {
  /** A size at which the text suits one column of a journal. */
  public static final int WIDTH = 640;

  public static final int HEIGHT = 460;

  private Charts() {}

  /** A standalone SVG document that can also stand inside HTML. It works on any Java runtime. */
  public static String svg(Plot plot, int width, int height) {
    return new SvgWriter(width, height).write(plot);
  }

  /**
   * A PNG image with {@code scale} times as many pixels each way.
   *
   * @throws InputException if this Java runtime lacks fonts or graphics libraries
   */
  public static byte[] png(Plot plot, int width, int height, int scale) {
    try {
      FontProbe.run();
    } catch (Error | RuntimeException e) {
      // What is thrown depends on which library, module or font is missing.
      throw new InputException(
          "PNG images cannot be drawn, because this Java runtime has no fonts or graphics"
              + " libraries. Install fontconfig and a font, or use a full Java runtime.",
          e);
    }
    return ChartPainter.png(plot, width, height, scale);
  }

  /** A class of its own, so that {@link Charts} loads where Java 2D does not. */
  private static final class FontProbe {
    static void run() {
      var image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
      Graphics2D graphics = image.createGraphics();
      graphics.drawString("x", 0, 0);
      graphics.dispose();
    }
  }
}
