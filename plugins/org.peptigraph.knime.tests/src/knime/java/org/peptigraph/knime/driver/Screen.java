package org.peptigraph.knime.driver;

import java.awt.Component;
import java.awt.Container;
import java.awt.Window;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import javax.imageio.ImageIO;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JRootPane;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;

/** Shows Swing components in real windows, and keeps their pictures in target/knime/pictures. */
final class Screen {
  private static final Path PICTURES = Checkout.TESTS.resolve("target/knime/pictures");

  private Screen() {}

  /** Runs on Swing's thread, after all that is queued there. */
  static <T> T call(Callable<T> action) throws Exception {
    FutureTask<T> task = new FutureTask<>(action);
    SwingUtilities.invokeLater(task);
    return task.get();
  }

  static JFrame show(JComponent component) throws Exception {
    return call(
        () -> {
          JFrame frame = new JFrame();
          frame.add(component);
          frame.pack();
          frame.setVisible(true);
          return frame;
        });
  }

  static void close(Window window) throws Exception {
    call(Executors.callable(window::dispose));
  }

  /** Takes a picture of each tab but KNIME's own, and returns their titles. */
  static List<String> pictureTabs(JFrame frame, String name) throws Exception {
    JTabbedPane tabs = call(() -> find(frame, JTabbedPane.class).get(0));
    List<String> titles = new ArrayList<>();
    for (int i = 0; i < tabs.getTabCount(); i++) {
      int tab = i;
      if (!tabs.getTitleAt(tab).matches("Flow Variables|Memory Policy|Job Manager.*")) {
        titles.add(tabs.getTitleAt(tab));
        call(Executors.callable(() -> tabs.setSelectedIndex(tab)));
        picture(frame, name + "-" + tabs.getTitleAt(tab));
      }
    }
    return titles;
  }

  static void picture(JFrame frame, String name) throws Exception {
    JRootPane pane = frame.getRootPane();
    BufferedImage image =
        call(
            () -> {
              frame.validate();
              var painted =
                  new BufferedImage(pane.getWidth(), pane.getHeight(), BufferedImage.TYPE_INT_RGB);
              pane.paint(painted.createGraphics());
              return painted;
            });
    String file = name.toLowerCase(Locale.ROOT).replaceAll("\\W+", "-") + ".png";
    ImageIO.write(image, "png", Files.createDirectories(PICTURES).resolve(file).toFile());
  }

  /** The components of a type within another, outermost first. */
  static <T> List<T> find(Component root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(root)) {
      found.add(type.cast(root));
    }
    if (root instanceof Container container) {
      for (Component child : container.getComponents()) {
        found.addAll(find(child, type));
      }
    }
    return found;
  }

  /** The widget of a type that belongs to the setting with this key. */
  static <T> T field(Component dialog, String key, Class<T> type) {
    return find(
            find(dialog, JComponent.class).stream()
                .filter(field -> key.equals(field.getName()))
                .findFirst()
                .orElseThrow(),
            type)
        .get(0);
  }
}
