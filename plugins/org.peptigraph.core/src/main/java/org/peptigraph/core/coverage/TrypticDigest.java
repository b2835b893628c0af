package org.peptigraph.core.coverage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.io.DecoyTag;
import org.peptigraph.core.io.Fasta;

/** Sizes a search's database: trypsin, up to two missed cleavages, and 7 to 50 residues. */
public final class TrypticDigest {
  private static final int MISSED_CLEAVAGES = 2;
  private static final int SHORTEST = 7;
  private static final int LONGEST = 50;
  private static final long HASH_MULTIPLIER = 0x9E3779B97F4A7C15L;

  private TrypticDigest() {}

  /** The distinct peptides of the file's targets. Each is held as a 64-bit hash. */
  public static long countPeptides(Path fasta, Monitor monitor) {
    LongStream.Builder found = LongStream.builder();
    Fasta.read(
        fasta,
        monitor,
        entry -> {
          if (!DecoyTag.detect(List.of(entry.accession())).isPresent()) {
            digest(entry.sequence(), found);
          }
        });
    long[] hashes = found.build().toArray();
    Arrays.sort(hashes);
    return IntStream.range(0, hashes.length)
        .filter(i -> i == 0 || hashes[i] != hashes[i - 1])
        .count();
  }

  private static void digest(String sequence, LongStream.Builder found) {
    for (int start = 0; start < sequence.length(); start++) {
      if (!isCut(sequence, start)) {
        continue;
      }
      long hash = 0;
      int missed = 0;
      int last = Math.min(sequence.length(), start + LONGEST);
      for (int end = start + 1; end <= last && missed <= MISSED_CLEAVAGES; end++) {
        hash = (hash + sequence.charAt(end - 1)) * HASH_MULTIPLIER;
        if (isCut(sequence, end)) {
          missed++;
          if (end - start >= SHORTEST) {
            found.add(hash);
          }
        }
      }
    }
  }

  /** Whether a peptide can end just before this position: after K or R, but not before P. */
  private static boolean isCut(String sequence, int at) {
    if (at == 0 || at == sequence.length()) {
      return true;
    }
    char before = sequence.charAt(at - 1);
    return (before == 'K' || before == 'R') && sequence.charAt(at) != 'P';
  }
}
