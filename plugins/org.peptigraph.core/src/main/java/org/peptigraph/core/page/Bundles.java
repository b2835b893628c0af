package org.peptigraph.core.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.peptigraph.core.page.GroupEvidence.Member;
import org.peptigraph.core.page.GroupEvidence.Peptide;

/**
 * Sorts peptides into bundles that fit just the same proteins, so that a page names each set of
 * proteins once. It takes one step for each edge.
 */
final class Bundles {
  private static final Comparator<Peptide> BEST_FIRST =
      (a, b) -> Double.compare(b.probability(), a.probability());

  /** A large search has millions of weak peptides, which would swell a page and tell little. */
  private final int mostWeak;

  private final List<Bundle> bundles = new ArrayList<>();

  /** A set of proteins: a smaller set, and one more. */
  private static final class Bundle {
    final @Nullable Bundle rest;
    final int protein;
    final List<Peptide> peptides = new ArrayList<>();
    @Nullable Bundle extended;

    Bundle(@Nullable Bundle rest, int protein) {
      this.rest = rest;
      this.protein = protein;
    }

    /** The proteins come in order, so only the last extension can be asked for again. */
    Bundle with(int next) {
      if (extended == null || extended.protein != next) {
        extended = new Bundle(this, next);
      }
      return extended;
    }
  }

  Bundles(List<Member> members, List<Peptide> peptides) {
    mostWeak = peptides.size() > 200_000 ? 2 : 20;
    Bundle none = new Bundle(null, -1);
    Bundle[] bundleOf = new Bundle[peptides.size()];
    for (int protein = 0; protein < members.size(); protein++) {
      for (int peptide : members.get(protein).peptides()) {
        bundleOf[peptide] = (bundleOf[peptide] == null ? none : bundleOf[peptide]).with(protein);
      }
    }
    for (int peptide = 0; peptide < bundleOf.length; peptide++) {
      Bundle bundle = bundleOf[peptide];
      if (bundle != null) {
        if (bundle.peptides.isEmpty()) {
          bundles.add(bundle);
        }
        bundle.peptides.add(peptides.get(peptide));
      }
    }
  }

  /** Each is its proteins, how many weak peptides are left out, and four cells for each other. */
  void write(StringBuilder json) {
    json.append('[');
    for (Bundle bundle : bundles) {
      Json.comma(json).append("[[");
      for (Bundle set = bundle; set.rest != null; set = set.rest) {
        Json.comma(json).append(set.protein);
      }
      List<Peptide> shown = new ArrayList<>();
      List<Peptide> weak = new ArrayList<>();
      for (Peptide peptide : bundle.peptides) {
        (peptide.isStrong() ? shown : weak).add(peptide);
      }
      if (weak.size() > mostWeak) {
        weak.sort(BEST_FIRST);
      }
      shown.addAll(weak.subList(0, Math.min(weak.size(), mostWeak)));
      json.append("],").append(bundle.peptides.size() - shown.size());
      for (Peptide peptide : shown) {
        Json.text(json.append(','), peptide.name());
        Json.number(json.append(','), peptide.probability());
        json.append(',').append(peptide.psms()).append(peptide.isStrong() ? ",1" : ",0");
      }
      json.append("]\n");
    }
    json.append(']');
  }
}
