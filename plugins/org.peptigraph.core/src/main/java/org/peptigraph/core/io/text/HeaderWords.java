package org.peptigraph.core.io.text;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Tells a column's name from a datum: "Gene stable ID" is a name, and "gene_7" is not. */
final class HeaderWords {
  private static final Set<String> WORDS =
      Set.of(
          ("acc accession accessions base charge description ensembl entry expr expression fpkm"
                  + " from gene genes group id identifier identifiers ids isoform isoforms isoname"
                  + " locus majority modified mrna name names number orf peptide peptides present"
                  + " primary prob probability protein proteins psm reference refseq score seq"
                  + " sequence spectrum stable symbol systematic target to tpm transcript uniprot"
                  + " uniprotkb value version")
              .split(" "));
  private static final int LONGEST_NAME = 40;

  private HeaderWords() {}

  static int count(List<String> cells) {
    int names = 0;
    for (String cell : cells) {
      names += isName(cell) ? 1 : 0;
    }
    return names;
  }

  private static boolean isName(String cell) {
    return cell.length() > 1
        && cell.length() <= LONGEST_NAME
        && isWords(cell.toLowerCase(Locale.ROOT), 0);
  }

  private static boolean isWords(String text, int from) {
    int start = from;
    while (start < text.length() && !Character.isLetterOrDigit(text.charAt(start))) {
      start++;
    }
    if (start == text.length()) {
      return from > 0;
    }
    for (int end = start + 1; end <= text.length(); end++) {
      if (!Character.isLetter(text.charAt(end - 1))) {
        return false;
      }
      if (WORDS.contains(text.substring(start, end)) && isWords(text, end)) {
        return true;
      }
    }
    return false;
  }
}
