package org.peptigraph.core.io.search;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.peptigraph.core.InputException;
import org.peptigraph.core.io.search.Measure.Kind;
import org.peptigraph.core.io.search.ProteinSet.Label;
import org.peptigraph.core.io.search.ProteinSet.Member;
import org.peptigraph.core.io.text.Records;
import org.peptigraph.core.table.Cells;
import org.peptigraph.core.table.Tally;

/**
 * The input of Serang's Fido program: for each match a line "e PEPTIDE", perhaps "c CHARGE", a line
 * "r PROTEIN" for each protein, and "p PROBABILITY". Lines "d CHARGE PRIOR" may come first.
 */
final class FidoGraph {
  private static final Measure PROBABILITY = new Measure("p", Kind.PROPHET, Measures.MAIN);

  private FidoGraph() {}

  static boolean recognises(List<String> firstLines) {
    int first = 0;
    while (first < firstLines.size() && letter(firstLines.get(first)) == 'd') {
      first++;
    }
    return first + 1 < firstLines.size()
        && letter(firstLines.get(first)) == 'e'
        && "crp".indexOf(letter(firstLines.get(first + 1))) >= 0;
  }

  private static char letter(String line) {
    return line.length() > 2 && Character.isWhitespace(line.charAt(1)) ? line.charAt(0) : '?';
  }

  static void read(Intake intake) {
    intake.format = "Fido graph";
    Tally priors = new Tally(intake.file.name() + ": priors of charge states, which are not used");
    List<Member> proteins = new ArrayList<>();
    Psm psm = null;
    try (Records lines = new Records(intake.file, Records.WHOLE_LINES)) {
      while (lines.next()) {
        String line = lines.text(0);
        char letter = letter(line);
        if (line.isEmpty() || line.startsWith("#")) {
          continue;
        }
        String value = line.substring(1).strip();
        if (letter == 'd') {
          priors.add(line);
        } else if (letter == 'e') {
          finish(psm, proteins, intake);
          psm = new Psm(lines.line());
          psm.peptide = value;
        } else if (psm != null && letter == 'r') {
          proteins.add(intake.proteins.member(value, Label.NONE));
        } else if (psm != null && letter == 'c') {
          psm.charge = (int) number(value, lines);
        } else if (psm != null && letter == 'p' && Double.isNaN(psm.probability)) {
          if (!psm.offer(PROBABILITY, number(value, lines))) {
            throw error(lines, value, PROBABILITY.problem());
          }
        } else {
          throw error(lines, line, "is out of place: a PSM is a line e, lines r and a line p");
        }
      }
    }
    finish(psm, proteins, intake);
    priors.report(intake.file.monitor());
  }

  private static void finish(@Nullable Psm psm, List<Member> proteins, Intake intake) {
    if (psm != null) {
      psm.proteinSetId = intake.proteins.of(proteins).id();
      intake.add(psm);
      proteins.clear();
    }
  }

  private static double number(String value, Records lines) {
    try {
      return Cells.number(value.replace(',', '.'));
    } catch (NumberFormatException e) {
      throw error(lines, value, "is not a number");
    }
  }

  private static InputException error(Records lines, String value, String problem) {
    return new InputException(lines.where() + ": '" + Cells.shorten(value) + "' " + problem + ".");
  }
}
