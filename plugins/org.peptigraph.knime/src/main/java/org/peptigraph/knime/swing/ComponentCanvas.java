package org.peptigraph.knime.swing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Line2D;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntConsumer;
import javax.swing.JComponent;
import javax.swing.JToolTip;
import org.jspecify.annotations.Nullable;
import org.peptigraph.knime.swing.ComponentLayout.Box;
import org.peptigraph.knime.swing.ComponentLayout.Edge;
import org.peptigraph.knime.swing.ComponentLayout.Kind;
import org.peptigraph.knime.swing.ComponentLayout.Line;

/** Paints a component's boxes and edges. A click on a group chooses it. */
final class ComponentCanvas extends JComponent {
  private static final Color INK = new Color(0x222222);
  private static final Color CHOSEN = new Color(0x0b5cad);
  private static final Color FAINT = new Color(0xc4c8cc);
  private static final int BAR = 36;
  private static final int FIGURE = 44;

  private final ComponentLayout layout;

  ComponentCanvas(ComponentLayout layout, IntConsumer choose) {
    this.layout = layout;
    int bottom =
        layout.boxes().stream().mapToInt(box -> box.y() + box.bounds().height).max().orElse(0);
    setPreferredSize(new Dimension(Kind.SHARED.x + Kind.SHARED.width + 10, bottom + 10));
    setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 12));
    setToolTipText("");
    addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            boxAt(event)
                .filter(box -> box.protein() >= 0 && !box.isChosen())
                .ifPresent(box -> choose.accept(box.protein()));
          }
        });
  }

  /** The whole of a line that may have been cut short. */
  @Override
  public @Nullable String getToolTipText(MouseEvent event) {
    return boxAt(event)
        .map(
            box -> {
              int line = (event.getY() - box.y() - ComponentLayout.PADDING) / ComponentLayout.LINE;
              return box.lines().get(Math.min(line, box.lines().size() - 1)).text();
            })
        .orElse(null);
  }

  @Override
  public JToolTip createToolTip() {
    return Widgets.plain(super.createToolTip());
  }

  private Optional<Box> boxAt(MouseEvent event) {
    return layout.boxes().stream()
        .filter(box -> box.bounds().contains(event.getPoint()))
        .findFirst();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    Rectangle visible = getVisibleRect();
    paintHeadings(g);
    for (Edge edge : layout.edges()) {
      Rectangle left = edge.left().bounds();
      Rectangle right = edge.right().bounds();
      if (left.union(right).intersects(visible)) {
        outline(g, edge.isChosen());
        g.draw(new Line2D.Double(left.getMaxX(), left.getCenterY(), right.x, right.getCenterY()));
      }
    }
    for (Box box : layout.boxes()) {
      if (box.bounds().intersects(visible)) {
        paintBox(g, box);
      }
    }
    g.dispose();
  }

  private void paintHeadings(Graphics2D g) {
    paintKey(g, Kind.TARGET, 0, "target");
    paintKey(g, Kind.DECOY, 80, "decoy");
    paintKey(g, Kind.UNIQUE, 0, "of one group");
    paintKey(g, Kind.SHARED, 120, "shared");
    g.setFont(getFont().deriveFont(Font.BOLD));
    if (layout.boxes().stream().anyMatch(box -> box.kind() == Kind.GENE)) {
      g.drawString("Genes", Kind.GENE.x, 24);
    }
    g.drawString("Protein groups (click to choose)", Kind.TARGET.x, 24);
    g.drawString("Peptides and their probabilities", Kind.UNIQUE.x, 24);
    g.setFont(getFont());
  }

  private static void paintKey(Graphics2D g, Kind kind, int offset, String meaning) {
    g.setColor(fill(kind));
    g.fillRect(kind.x + offset, 35, 14, 12);
    g.setColor(FAINT);
    g.drawRect(kind.x + offset, 35, 14, 12);
    g.setColor(INK);
    g.drawString(meaning, kind.x + offset + 20, 46);
  }

  private static void paintBox(Graphics2D g, Box box) {
    Rectangle r = box.bounds();
    g.setColor(fill(box.kind()));
    g.fillRoundRect(r.x, r.y, r.width, r.height, 8, 8);
    outline(g, box.isChosen());
    g.drawRoundRect(r.x, r.y, r.width, r.height, 8, 8);
    int baseline = r.y + ComponentLayout.PADDING + ComponentLayout.LINE - 4;
    for (Line line : box.lines()) {
      int room = r.width - 12;
      if (!Double.isNaN(line.probability())) {
        room -= BAR + FIGURE + 4;
        int x = r.x + r.width - 6 - BAR;
        g.setColor(Color.WHITE);
        g.fillRect(x, baseline - 9, BAR, 9);
        g.setColor(CHOSEN);
        g.fillRect(x, baseline - 9, (int) Math.round(BAR * line.probability()), 9);
        g.setColor(INK);
        g.drawString(
            String.format(Locale.ROOT, "%.3f", line.probability()), x - FIGURE + 4, baseline);
      }
      g.setColor(INK);
      g.drawString(fit(line.text(), room, g.getFontMetrics()), r.x + 6, baseline);
      baseline += ComponentLayout.LINE;
    }
  }

  private static void outline(Graphics2D g, boolean isChosen) {
    g.setColor(isChosen ? CHOSEN : FAINT);
    g.setStroke(new BasicStroke(isChosen ? 1.6f : 1f));
  }

  private static Color fill(Kind kind) {
    return new Color(
        switch (kind) {
          case GENE -> 0xece6f5;
          case TARGET -> 0xdcebfa;
          case DECOY -> 0xf8d9d6;
          case UNIQUE -> 0xdff2e1;
          case SHARED -> 0xfdf0d2;
        });
  }

  private static String fit(String text, int room, FontMetrics metrics) {
    if (metrics.stringWidth(text) <= room) {
      return text;
    }
    int length = 0;
    while (metrics.stringWidth(text.substring(0, length + 1) + "\u2026") <= room) {
      length++;
    }
    return text.substring(0, length) + "\u2026";
  }
}
