package org.peptigraph.core.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.BufferedInputStream;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;
import org.codehaus.stax2.typed.TypedValueDecoder;
import org.jspecify.annotations.Nullable;
import org.peptigraph.core.InputException;
import org.peptigraph.core.table.Cells;

/**
 * Turns the bytes of an XML file into tags. The parser is Aalto, which needs two thirds of the time
 * of the JDK's in a fresh JVM, and has no code to load a DTD or an entity.
 */
final class XmlScanner {
  /** Aalto asks for 4,000 bytes at a time. */
  private static final int BLOCK_BYTES = 1 << 18;

  private static final int HEAD_BYTES = 1 << 10;
  private static final Pattern DECLARATION =
      Pattern.compile("<\\?xml\\s(?:[^>]*?encoding\\s*=\\s*[\"']([^\"'>]*))?[^>]*>");

  private final InputFile file;
  private final String place;
  private final XMLStreamReader2 reader;
  private long bytesInTag;
  private @Nullable RuntimeException fault;

  /** Messages name the stream as the place. */
  XmlScanner(InputFile file, InputStream in, String place) {
    this.file = file;
    this.place = place;
    try {
      XMLInputFactory factory = new InputFactoryImpl();
      factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
      factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
      InputStream bytes = new Bounded(asUtf8(new BufferedInputStream(in, BLOCK_BYTES)));
      reader = (XMLStreamReader2) factory.createXMLStreamReader(bytes);
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw failure(e);
    }
  }

  /**
   * Applies the declared encoding and blanks the declaration, which an editor may have pushed down
   * by a line, or left saying UTF-16.
   */
  private InputStream asUtf8(InputStream in) throws IOException {
    PushbackInputStream stream = new PushbackInputStream(in, HEAD_BYTES);
    byte[] head = stream.readNBytes(HEAD_BYTES);
    Matcher declaration = DECLARATION.matcher(new String(head, ISO_8859_1));
    String encoding = "UTF-8";
    if (declaration.find()) {
      encoding = declaration.group(1) == null ? encoding : declaration.group(1);
      for (int i = declaration.start(); i < declaration.end(); i++) {
        head[i] = head[i] == '\n' ? head[i] : (byte) ' ';
      }
    }
    stream.unread(head);
    if (encoding.toUpperCase(Locale.ROOT).startsWith("UTF") || file.isUnicode()) {
      return stream;
    }
    try {
      return new Utf8Stream(stream, Charset.forName(encoding));
    } catch (IllegalArgumentException e) {
      throw new InputException(
          file.name() + " declares the unknown encoding '" + Cells.shorten(encoding) + "'.", e);
    }
  }

  /** Gives the next tags: none once the file has ended, or a fault has been met. */
  void fill(XmlTags tags) {
    tags.clear();
    TypedValueDecoder copier = new Copier(tags);
    try {
      boolean hasMore = fault == null;
      while (hasMore && !tags.isFull()) {
        hasMore = scanTag(tags, copier);
      }
    } catch (XMLStreamException | RuntimeException e) {
      fault = failure(e);
    }
  }

  /** Call it when the tags have run out, since a fault among them comes first. */
  void throwFault() {
    if (fault != null) {
      throw fault;
    }
  }

  InputException error(long line, String problem) {
    return new InputException(place + ", line " + line + ": " + problem + ".");
  }

  /** False at the end of the file. */
  private boolean scanTag(XmlTags tags, TypedValueDecoder copier) throws XMLStreamException {
    boolean mayBeLeaf = reader.isStartElement();
    while (reader.hasNext()) {
      switch (reader.next()) {
        case XMLStreamConstants.START_ELEMENT -> {
          tags.dropValue();
          for (int i = 0, count = reader.getAttributeCount(); i < count; i++) {
            reader.getAttributeAs(i, copier);
            String name = reader.getAttributeLocalName(i);
            tags.addField(reader.getAttributePrefix(i).isEmpty() ? name : XmlTags.PREFIX + name);
          }
          addTag(tags, true);
          return true;
        }
        case XMLStreamConstants.END_ELEMENT -> {
          tags.addField(XmlTags.TEXT);
          addTag(tags, false);
          return true;
        }
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE -> {
          if (mayBeLeaf) {
            tags.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
          }
        }
        default -> {}
      }
    }
    return false;
  }

  private void addTag(XmlTags tags, boolean isStart) {
    bytesInTag = 0;
    tags.addTag(reader.getLocalName(), isStart, reader.getLocation().getLineNumber());
  }

  private RuntimeException failure(Exception failure) {
    Location location = null;
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof InputException || cause instanceof CancellationException) {
        return (RuntimeException) cause;
      }
      if (cause instanceof IOException io && !(cause instanceof CharConversionException)) {
        return file.failure(io);
      }
      location = cause instanceof XMLStreamException xml ? xml.getLocation() : location;
    }
    String detail = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    String problem = "the XML is not well-formed (" + detail + ")";
    if (detail.contains("end-of-input") || detail.contains("EOF")) {
      problem = "the XML breaks off, so the file is truncated";
    } else if (detail.contains("UTF-8")) {
      problem = "the text is not UTF-8. Save the file as UTF-8, or declare its encoding";
    } else if (detail.contains("ntity")) {
      problem = "the XML refers to an entity, and entities are never expanded (" + detail + ")";
    }
    String where = location == null ? place : place + ", line " + location.getLineNumber();
    return new InputException(where + ": " + problem + ".", failure);
  }

  /**
   * Takes an attribute's value from the parser's buffer, so that only those in use become strings.
   */
  private static final class Copier extends TypedValueDecoder {
    private final XmlTags tags;

    Copier(XmlTags tags) {
      this.tags = tags;
    }

    @Override
    public void decode(char[] buffer, int start, int end) {
      tags.append(buffer, start, end - start);
    }

    @Override
    public void decode(String value) {
      decode(value.toCharArray(), 0, value.length());
    }

    @Override
    public void handleEmptyValue() {}
  }

  /** Keeps one endless attribute or text from filling the heap. */
  private final class Bounded extends BlockStream {
    Bounded(InputStream source) {
      super(source);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = source.read(into, offset, length);
      bytesInTag += count;
      if (bytesInTag > Records.LONGEST_LINE) {
        throw error(
            reader.getLocation().getLineNumber(),
            "a tag or text is longer than the limit of " + (Records.LONGEST_LINE >> 20) + " MiB");
      }
      return count;
    }
  }
}
