package org.peptigraph.core.io.search;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.peptigraph.core.io.search.ProteinSet.Member;

/**
 * Joins neighbouring rows that repeat one match with other proteins. Apart, they would count as
 * several PSMs, and a peptide of a target and a decoy as a decoy PSM too.
 */
final class ProteinRows {
  private final Intake intake;
  private final List<Member> members = new ArrayList<>();
  private @Nullable Psm open;

  ProteinRows(Intake intake) {
    this.intake = intake;
  }

  void add(Psm psm) {
    if (open != null && psm.proteinSetId != open.proteinSetId && isSameMatch(open, psm)) {
      if (members.isEmpty()) {
        members.addAll(intake.proteins.get(open.proteinSetId).members());
      }
      members.addAll(intake.proteins.get(psm.proteinSetId).members());
      open.isLabelledDecoy &= psm.isLabelledDecoy;
    } else {
      flush();
      open = psm;
    }
  }

  /** Hands on the last match. */
  void flush() {
    if (open != null) {
      if (!members.isEmpty()) {
        open.proteinSetId = intake.proteins.of(members).id();
        members.clear();
      }
      intake.add(open);
      open = null;
    }
  }

  private static boolean isSameMatch(Psm a, Psm b) {
    return !a.spectrum.isEmpty()
        && a.spectrum.equals(b.spectrum)
        && a.run.equals(b.run)
        && a.sequence.equals(b.sequence)
        && a.peptide.equals(b.peptide)
        && a.charge == b.charge
        && a.rank == b.rank
        && Double.compare(a.probability, b.probability) == 0
        && Double.compare(a.score, b.score) == 0;
  }
}
