package org.peptigraph.core.simulation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;

/**
 * An invented organism and a sample of it. A gene is a row of exons, later isoforms skip some and
 * may add one, and a few genes share an exon with a neighbour. Whether a gene is expressed, and how
 * strongly, follows its mRNA level loosely.
 */
final class Proteome {
  private static final String RESIDUES = "AADDEEFGGHLLLMNQSSTVVWYC";
  private static final int MOST_ISOFORMS = 5;

  final List<Isoform> isoforms = new ArrayList<>();
  final List<Fragment> peptides = new ArrayList<>();

  private final Random random;
  private final Set<String> taken = new HashSet<>();

  /** A protein; its abundance is 0 if it is not in the sample. */
  record Isoform(
      String accession, String gene, double mrna, double abundance, List<Fragment> peptides) {}

  /** A tryptic peptide, with how readily the instrument sees it. */
  record Fragment(String sequence, double detectability, List<Isoform> parents) {}

  Proteome(int genes, int peptidesPerGene, Random random) {
    this.random = random;
    List<Fragment> lastExon = List.of();
    for (int gene = 1; gene <= genes; gene++) {
      List<List<Fragment>> exons = new ArrayList<>();
      // Log-normal lengths with the wanted mean.
      int left = (int) Math.max(2, Math.round(peptidesPerGene * logNormal(0.6) / 1.197));
      while (left > 0) {
        exons.add(exon(Math.min(left, 1 + random.nextInt(4))));
        left -= exons.get(exons.size() - 1).size();
      }
      if (random.nextDouble() < 0.1) {
        exons.add(0, lastExon);
      }
      lastExon = exons.get(exons.size() - 1);
      addGene(String.format(Locale.ROOT, "SIM%04d", gene), exons);
    }
  }

  /** The decoy of a peptide: reversed, but with the cleavage site left in place. */
  static String reversed(String sequence) {
    int last = sequence.length() - 1;
    return new StringBuilder(sequence.substring(0, last)).reverse() + sequence.substring(last);
  }

  private void addGene(String gene, List<List<Fragment>> exons) {
    double level = random.nextGaussian();
    boolean expressed = level + 0.8 * random.nextGaussian() > 0;
    for (int i = 0; i == 0 || (i < MOST_ISOFORMS && random.nextDouble() < 0.45); i++) {
      List<Fragment> own = new ArrayList<>();
      for (int exon = 0; exon < exons.size(); exon++) {
        if (i == 0 || exon == exons.size() - 1 || random.nextDouble() < 0.7) {
          own.addAll(exons.get(exon));
        }
      }
      if (i > 0 && random.nextDouble() < 0.7) {
        own.addAll(exon(1 + random.nextInt(3)));
      }
      boolean present = expressed && random.nextDouble() < (i == 0 ? 0.85 : 0.35);
      double mrna = StrictMath.exp(1.2 * level) * logNormal(0.5) * (present ? 4 : 1.5);
      double abundance = present ? StrictMath.exp(0.8 * level) * logNormal(0.9) : 0;
      Isoform isoform = new Isoform(gene + "-" + (201 + i), gene, mrna, abundance, own);
      own.forEach(peptide -> peptide.parents.add(isoform));
      isoforms.add(isoform);
    }
  }

  private List<Fragment> exon(int size) {
    List<Fragment> exon = new ArrayList<>();
    while (exon.size() < size) {
      StringBuilder residues = new StringBuilder();
      for (int left = 7 + random.nextInt(10); left > 0; left--) {
        residues.append(RESIDUES.charAt(random.nextInt(RESIDUES.length())));
      }
      String sequence = residues.append(random.nextBoolean() ? 'K' : 'R').toString();
      if (taken.add(sequence) && taken.add(reversed(sequence))) {
        exon.add(new Fragment(sequence, logNormal(1.5), new ArrayList<>()));
      }
    }
    peptides.addAll(exon);
    return exon;
  }

  private double logNormal(double spread) {
    return StrictMath.exp(spread * random.nextGaussian());
  }
}
