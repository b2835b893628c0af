package org.peptigraph.core.fido;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.peptigraph.core.graph.Peptide;
import org.peptigraph.core.graph.ProteinGraph;
import org.peptigraph.core.inference.QValues;

/**
 * Makes probabilities hold for peptides. A search engine's hold for spectra, and the best of many
 * spectra overstates a peptide: right matches pile up on few peptides, while each wrong one brings
 * a new peptide. Decoy peptides show by how much.
 */
final class PeptideCalibration {
  /** No peptide is taken as certain. Engines that print four decimals write 1 from here on. */
  private static final double MOST = 1 - 1e-4;

  private PeptideCalibration() {}

  /** By peptide. Never above the input, because a list may have lost some of its decoys. */
  static double[] probabilities(ProteinGraph graph) {
    double[] given = graph.peptides().stream().mapToDouble(Peptide::probability).toArray();
    boolean[] decoys = new boolean[given.length];
    for (int j = 0; j < decoys.length; j++) {
      decoys[j] = graph.isDecoyPeptide(j);
    }
    double[] errors = errorRates(given, decoys);
    Arrays.setAll(given, j -> MOST * Math.min(given[j], 1 - errors[j]));
    return given;
  }

  private record Block(int from, int to, int decoys) {
    double share() {
      return (double) decoys / (to - from);
    }

    double middle() {
      return (from + to) / 2.0;
    }
  }

  /** Decoys per target around each rank: isotonic, and interpolated so that the order is kept. */
  private static double[] errorRates(double[] scores, boolean[] decoys) {
    int[] order = QValues.bestFirst(scores);
    List<Block> ties = new ArrayList<>();
    List<Block> blocks = new ArrayList<>();
    for (int from = 0, to; from < order.length; from = to) {
      int count = 0;
      for (to = from; to < order.length && scores[order[to]] == scores[order[from]]; to++) {
        count += decoys[order[to]] ? 1 : 0;
      }
      Block block = new Block(from, to, count);
      ties.add(block);
      while (!blocks.isEmpty() && blocks.get(blocks.size() - 1).share() >= block.share()) {
        Block last = blocks.remove(blocks.size() - 1);
        block = new Block(last.from, to, last.decoys + block.decoys);
      }
      blocks.add(block);
    }
    double[] rates = new double[scores.length];
    int next = 0;
    for (Block tie : ties) {
      while (next < blocks.size() - 1 && blocks.get(next).middle() < tie.middle()) {
        next++;
      }
      Block above = blocks.get(Math.max(0, next - 1));
      Block below = blocks.get(next);
      double weight =
          next == 0
              ? 1
              : Math.min(1, (tie.middle() - above.middle()) / (below.middle() - above.middle()));
      double share = above.share() + weight * (below.share() - above.share());
      for (int rank = tie.from; rank < tie.to; rank++) {
        rates[order[rank]] = Math.min(1, share / (1 - share));
      }
    }
    return rates;
  }
}
