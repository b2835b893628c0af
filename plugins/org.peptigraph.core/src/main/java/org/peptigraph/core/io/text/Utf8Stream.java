package org.peptigraph.core.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;

/** Text in another encoding, as UTF-8 without byte-order marks. */
final class Utf8Stream extends BlockStream {
  private final Reader reader;
  private final char[] chars = new char[1 << 14];
  private ByteBuffer pending = ByteBuffer.allocate(0);

  Utf8Stream(InputStream source, Charset charset) {
    super(source);
    reader = new InputStreamReader(source, charset.newDecoder());
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    while (!pending.hasRemaining()) {
      int count = reader.read(chars, 0, chars.length - 1);
      if (count < 0) {
        return -1;
      }
      if (Character.isHighSurrogate(chars[count - 1])) {
        count += Math.max(0, reader.read(chars, count, 1));
      }
      pending = ByteBuffer.wrap(new String(chars, 0, count).replace("\ufeff", "").getBytes(UTF_8));
    }
    int count = Math.min(length, pending.remaining());
    pending.get(into, offset, count);
    return count;
  }
}
