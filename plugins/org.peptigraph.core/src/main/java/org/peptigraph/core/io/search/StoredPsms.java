package org.peptigraph.core.io.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.table.Relay;

/** The matches of all files in a compact form, so that a file is parsed only once. */
final class StoredPsms {
  /**
   * What a stretch of matches has in common.
   *
   * @param file counts the files from 0
   * @param score the formula of their score; empty if they have none
   */
  record Origin(int file, String run, String sample, String score) {}

  // Where each field of a record starts. The three texts follow them.
  private static final int ORIGIN = 0;
  private static final int PROTEINS = 4;
  private static final int CHARGE = 8;
  private static final int PROBABILITY = 12;
  private static final int SCORE = 20;
  private static final int Q_VALUE = 28;
  private static final int TEXT_ENDS = 36;
  private static final int CONTAMINANT = 48;
  private static final int TEXTS = 49;
  private static final byte[] NOTHING = {};

  private final Spool spool;
  private final List<Origin> origins = new ArrayList<>();
  private final Map<List<Object>, Integer> originIds = new HashMap<>();
  private final Relay<Psm> relay = new Relay<>(batch -> batch.forEach(this::write));
  private long size;

  StoredPsms(Spool spool) {
    this.spool = spool;
  }

  int originId(int file, String run, String sample, String score) {
    return originIds.computeIfAbsent(
        List.of(file, run, sample, score),
        unused -> {
          origins.add(new Origin(file, run, sample, score));
          return origins.size() - 1;
        });
  }

  List<Origin> origins() {
    return origins;
  }

  long size() {
    return size;
  }

  /** The match must not change any more. */
  void add(Psm psm) {
    relay.add(psm);
    size++;
  }

  /** Call it after the last match, and before they are visited. */
  void finish() {
    relay.finish();
  }

  /** Frees the temporary file now. */
  void discard() {
    relay.abandon();
    spool.discard();
  }

  private void write(Psm psm) {
    byte[] spectrum = psm.spectrum.getBytes(UTF_8);
    byte[] sequence = psm.sequence.getBytes(UTF_8);
    byte[] modified = psm.peptide.equals(psm.sequence) ? NOTHING : psm.peptide.getBytes(UTF_8);
    int end = spectrum.length + sequence.length + modified.length;
    spool
        .reserve(TEXTS + end)
        .putInt(psm.originId)
        .putInt(psm.proteinSetId)
        .putInt(psm.charge)
        .putDouble(psm.probability)
        .putDouble(psm.score)
        .putDouble(psm.qValue)
        .putInt(spectrum.length)
        .putInt(spectrum.length + sequence.length)
        .putInt(end)
        .put((byte) (psm.isContaminant ? 1 : 0))
        .put(spectrum)
        .put(sequence)
        .put(modified);
  }

  /** Visits the matches in order, with one cursor. */
  void forEach(Cursor cursor, Monitor monitor, Runnable visit) {
    spool.forEach(
        block -> {
          monitor.checkCancelled();
          cursor.block = block;
          for (cursor.at = 0; cursor.at < block.limit(); cursor.at += TEXTS + cursor.textEnd(2)) {
            cursor.number++;
            visit.run();
          }
        });
  }

  /** A stored match, of which only what is asked for is decoded. */
  static final class Cursor {
    private ByteBuffer block = ByteBuffer.wrap(NOTHING);
    private int at;
    private long number;

    /** Counts the matches from 1. */
    long number() {
      return number;
    }

    int originId() {
      return block.getInt(at + ORIGIN);
    }

    int proteinSetId() {
      return block.getInt(at + PROTEINS);
    }

    int charge() {
      return block.getInt(at + CHARGE);
    }

    double probability() {
      return block.getDouble(at + PROBABILITY);
    }

    double score() {
      return block.getDouble(at + SCORE);
    }

    double qValue() {
      return block.getDouble(at + Q_VALUE);
    }

    boolean isContaminant() {
      return block.get(at + CONTAMINANT) != 0;
    }

    String spectrum() {
      return text(0);
    }

    String sequence() {
      return text(1);
    }

    /** Spares the decoding of the text. */
    int sequenceHash() {
      byte[] bytes = block.array();
      int hash = 0;
      for (int i = at + TEXTS + textEnd(0), end = at + TEXTS + textEnd(1); i < end; i++) {
        hash = 31 * hash + bytes[i];
      }
      return (hash * 0x9e3779b9) >>> Byte.SIZE;
    }

    String modifiedPeptide() {
      return text(textEnd(2) == textEnd(1) ? 1 : 2);
    }

    private String text(int index) {
      int start = index == 0 ? 0 : textEnd(index - 1);
      return new String(block.array(), at + TEXTS + start, textEnd(index) - start, UTF_8);
    }

    private int textEnd(int index) {
      return block.getInt(at + TEXT_ENDS + Integer.BYTES * index);
    }
  }
}
