package org.peptigraph.core.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The identifiers inside an accession, in a spelling that can be compared. */
final class AccessionKeys {
  private static final Set<String> DATABASES =
      Set.of(
          "SP", "TR", "GI", "REF", "GB", "EMB", "DBJ", "PDB", "PIR", "PRF", "LCL", "GNL", "IPI",
          "NXP", "GENERIC", "UNIPROT", "ENSEMBL", "CON", "CONT", "CRAP");
  private static final List<String> TAGGED_DATABASES = List.of("SP", "TR", "GI", "GENERIC");
  private static final Pattern CONTAMINANT =
      Pattern.compile("\\[CONTAMINANT]|CONTAMINANT_|CONTAM_|CONT_|CON__|CON_(?=SP\\||TR\\|)");

  /** A source before the identifier: SW:CAS1_BOVIN, and A_ENSP... of merged databases. */
  private static final Pattern SOURCE =
      Pattern.compile(
          "(SWN?|SWISS-PROT|TREMBL|UNIPROTKB|IPI|ENSEMBL|REFSEQ):|[A-Z]_(?=ENS|GENSCAN)");

  /** Only these databases number versions after a dot. TAIR numbers isoforms that way. */
  private static final Pattern VERSIONED =
      Pattern.compile(
          "(ENS[A-Z]*\\d{6,}|[A-Z]P_\\d+|[NX][MR]_\\d+|IPI\\d+|[A-Z]{3}\\d{5,7})\\.\\d+");

  private static final Pattern ISOFORM =
      Pattern.compile("([A-Z]\\d[A-Z\\d]{3}\\d(?:[A-Z][A-Z\\d]{2}\\d)?)-(\\d+)");

  private AccessionKeys() {}

  /**
   * The identifiers, the main one first. Those of a decoy carry a mark that those of its target
   * lack.
   */
  static List<String> of(String accession) {
    String word = ProteinLists.accession(accession);
    DecoyTag tag = UsualTags.in(word);
    String mark = tag.isPresent() ? "decoy " : "";
    String[] fields = after(CONTAMINANT, tag.strip(word).toUpperCase(Locale.ROOT)).split("\\|", -1);
    List<String> keys = new ArrayList<>();
    for (int i = 0; i < fields.length; i++) {
      String field = after(SOURCE, after(CONTAMINANT, fields[i]));
      if (fields.length > 1 && (DATABASES.contains(field) || field.indexOf(':') >= 0)) {
        continue;
      }
      // Text before the database, as in Rndsp|P1, is most likely a decoy tag of an unknown kind.
      if (i == 0 && fields.length > 1 && TAGGED_DATABASES.stream().anyMatch(field::endsWith)) {
        mark += field + " ";
      } else if (!field.isEmpty()
          && (keys.isEmpty() || !field.chars().allMatch(Character::isDigit))) {
        keys.add(mark + field);
      }
    }
    return keys.isEmpty() ? List.of(mark + word) : keys;
  }

  private static String after(Pattern prefix, String text) {
    Matcher matcher = prefix.matcher(text);
    return matcher.lookingAt() && matcher.end() < text.length()
        ? text.substring(matcher.end())
        : text;
  }

  /** A key without its version, and with UniProt's first isoform (or any) as the entry itself. */
  static String stem(String key, boolean anyIsoform) {
    if (key.indexOf('.') < 0 && key.indexOf('-') < 0) {
      return key;
    }
    int start = key.lastIndexOf(' ') + 1;
    Matcher version = VERSIONED.matcher(key).region(start, key.length());
    if (version.matches()) {
      return key.substring(0, version.end(1));
    }
    Matcher isoform = ISOFORM.matcher(key).region(start, key.length());
    return isoform.matches() && (anyIsoform || isoform.group(2).equals("1"))
        ? key.substring(0, isoform.end(1))
        : key;
  }
}
