package org.peptigraph.knime.model;

import java.util.Base64;
import org.peptigraph.core.InputException;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.plot.Charts;
import org.peptigraph.core.plot.Plot;

/** A drawn plot. */
public final class Picture {
  /** Pixels for each unit of the plot, so that it is sharp in print and on dense screens. */
  private static final int SCALE = 2;

  /** One white pixel. */
  private static final String BLANK =
      "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGP4DwABAQEAsTj2FAAAAABJRU5ErkJggg==";

  private final String label;
  private final byte[] png;
  private final String svg;

  Picture(String label, byte[] png, String svg) {
    this.label = label;
    this.png = png;
    this.svg = svg;
  }

  static Picture draw(String label, Plot plot, Monitor monitor) {
    byte[] png;
    try {
      png = Charts.png(plot, Charts.WIDTH, Charts.HEIGHT, SCALE);
    } catch (InputException noFonts) {
      // A bare server should still get its tables.
      monitor.warn("The image ports are blank. " + noFonts.getMessage());
      png = Base64.getDecoder().decode(BLANK);
    }
    return new Picture(label, png, Charts.svg(plot, Charts.WIDTH, Charts.HEIGHT));
  }

  public String label() {
    return label;
  }

  public byte[] png() {
    return png.clone();
  }

  public String svg() {
    return svg;
  }
}
