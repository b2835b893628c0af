package org.peptigraph.core.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;
import org.peptigraph.core.InputException;
import org.peptigraph.core.table.Cells;

/**
 * A cursor over the tags of an XML file, whatever their namespace. While it goes through one
 * stretch of them, another core scans the next.
 */
public final class XmlFile implements AutoCloseable {
  static final int DEEPEST = 200;

  private final InputFile file;
  private final InputStream in;

  private final XmlScanner scanner;
  private XmlTags tags = new XmlTags();
  private XmlTags ahead = new XmlTags();
  private @Nullable ForkJoinTask<?> scanning;
  private int at = -1;
  private int depth;

  /** Opens the file at its root element. */
  public XmlFile(InputFile file) {
    this(file, opened(file), file.name());
  }

  /** Opens a part of a file. Messages name it as the place. */
  XmlFile(InputFile file, InputStream in, String place) {
    this.file = file;
    this.in = in;

    try {
      scanner = new XmlScanner(file, in, place);
      scanAhead();
      next();
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  private static InputStream opened(InputFile file) {
    try {
      return file.open();
    } catch (IOException e) {
      throw file.failure(e);
    }
  }

  /** Moves to the next start or end tag. False at the end of the file. */
  public boolean next() {
    if (at + 1 == tags.size() && !turnOver()) {
      return false;
    }
    depth += tags.isStart(++at) ? 1 : -1;
    if (depth > DEEPEST) {
      throw error("elements are nested deeper than the limit of " + DEEPEST);
    }
    return true;
  }

  /** Goes on to the next stretch. False if it has no tags, which leaves the cursor where it is. */
  private boolean turnOver() {
    if (scanning != null) {
      scanning.join();
    }
    if (ahead.size() == 0) {
      scanner.throwFault();
      return false;
    }
    XmlTags spent = tags;
    tags = ahead;
    ahead = spent;
    at = -1;
    scanAhead();
    return true;
  }

  private void scanAhead() {
    scanning = ForkJoinTask.adapt(() -> scanner.fill(ahead)).fork();
  }

  /** Moves to the next start tag inside the element at this depth. False at that one's end. */
  public boolean nextWithin(int parentDepth) {
    while (next() && depth >= parentDepth) {
      if (tags.isStart(at)) {
        return true;
      }
    }
    return false;
  }

  /** At a start tag, how many elements are open: 1 at the root. */
  public int depth() {
    return depth;
  }

  public String name() {
    return tags.name(at);
  }

  /** An attribute without surrounding spaces; empty if it is absent. */
  public String get(String attribute) {
    return tags.value(at, attribute).strip();
  }

  /** Whether an attribute is just this text. It spares making a string of what seldom changes. */
  public boolean is(String attribute, String text) {
    return tags.has(at, attribute, text);
  }

  /** As {@link #get}, for an attribute that may have a namespace. */
  public String prefixed(String attribute) {
    String value = get(XmlTags.PREFIX + attribute);
    return value.isEmpty() ? get(attribute) : value;
  }

  public String require(String attribute) {
    String value = get(attribute);
    if (value.isEmpty()) {
      throw error("<" + name() + "> has no '" + attribute + "'");
    }
    return value;
  }

  /** An attribute's number; NaN if it is absent. */
  public double number(String attribute) {
    try {
      return parse(get(attribute));
    } catch (NumberFormatException e) {
      throw error(attribute, "is not a number");
    }
  }

  /** The element's {@link #text} as a number; NaN if it is empty. */
  public double numberInside() {
    String text = text();
    try {
      return parse(text);
    } catch (NumberFormatException e) {
      throw error("<" + name() + "> '" + Cells.shorten(text) + "' is not a number");
    }
  }

  private static double parse(String text) {
    byte[] bytes = text.getBytes(ISO_8859_1);
    double plain = Decimals.parse(bytes, 0, bytes.length);
    // Programs that follow the computer's locale write decimal commas, but never group digits.
    return Double.isNaN(plain) ? Cells.number(text.replace(',', '.')) : plain;
  }

  public boolean flag(String attribute) {
    return Cells.flag(get(attribute))
        .orElseThrow(() -> error(attribute, "is neither true nor false"));
  }

  /** The text of an element that has no children. It leaves the cursor at the end tag. */
  public String text() {
    String parent = name();
    if (next() && tags.isStart(at)) {
      throw error("<" + parent + "> has the element <" + name() + "> where its text should be");
    }
    return get(XmlTags.TEXT);
  }

  public long line() {
    return tags.line(at);
  }

  public InputException error(String problem) {
    return scanner.error(line(), problem);
  }

  /** An error that names an attribute and its value, and goes on with the problem. */
  public InputException error(String attribute, String problem) {
    String named = get("name").isEmpty() ? "" : " '" + Cells.shorten(get("name")) + "'";
    String value = Cells.shorten(get(attribute));
    return error(attribute + " '" + value + "' of <" + name() + ">" + named + " " + problem);
  }

  @Override
  public void close() {
    if (scanning != null) {
      scanning.quietlyJoin();
    }
    try {
      in.close();
    } catch (IOException e) {
      throw file.failure(e);
    }
  }
}
