package org.peptigraph.knime.swing;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.FlowLayout;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Locale;
import java.util.function.Supplier;
import javax.swing.ImageIcon;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import org.peptigraph.knime.model.Picture;

/** A plot that is scaled to fit, with buttons to save it. */
final class PicturePanel extends JPanel {
  PicturePanel(Picture picture) {
    super(new BorderLayout());
    JPanel buttons = new JPanel(new FlowLayout(FlowLayout.RIGHT));
    buttons.add(
        saveButton(picture.label(), "svg", () -> picture.svg().getBytes(StandardCharsets.UTF_8)));
    buttons.add(saveButton(picture.label(), "png", picture::png));
    add(new Fitted(new ImageIcon(picture.png())), BorderLayout.CENTER);
    add(buttons, BorderLayout.SOUTH);
  }

  private JButton saveButton(String label, String format, Supplier<byte[]> content) {
    JButton button = new JButton("Save as " + format.toUpperCase(Locale.ROOT) + "...");
    button.addActionListener(
        event -> save(label.replaceAll("\\W+", "-") + "." + format, content.get()));
    return button;
  }

  private void save(String name, byte[] content) {
    JFileChooser chooser = new JFileChooser();
    chooser.setSelectedFile(new File(name.toLowerCase(Locale.ROOT)));
    if (chooser.showSaveDialog(this) != JFileChooser.APPROVE_OPTION) {
      return;
    }
    File file = chooser.getSelectedFile();
    if (file.exists()
        && JOptionPane.showConfirmDialog(
                this, "Replace " + file + "?", "Save", JOptionPane.YES_NO_OPTION)
            != JOptionPane.YES_OPTION) {
      return;
    }
    try {
      Files.write(file.toPath(), content);
    } catch (IOException e) {
      JOptionPane.showMessageDialog(
          this, "Cannot write " + file + ": " + e, "Save", JOptionPane.ERROR_MESSAGE);
    }
  }

  private static final class Fitted extends JComponent {
    private final ImageIcon image;

    Fitted(ImageIcon image) {
      this.image = image;
    }

    @Override
    protected void paintComponent(Graphics graphics) {
      Graphics2D g = (Graphics2D) graphics.create();
      g.setColor(Color.WHITE);
      g.fillRect(0, 0, getWidth(), getHeight());
      double scale =
          Math.min(
              (double) getWidth() / image.getIconWidth(),
              (double) getHeight() / image.getIconHeight());
      int width = (int) (scale * image.getIconWidth());
      int height = (int) (scale * image.getIconHeight());
      g.setRenderingHint(
          RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
      g.drawImage(
          image.getImage(),
          (getWidth() - width) / 2,
          (getHeight() - height) / 2,
          width,
          height,
          null);
      g.dispose();
    }
  }
}
