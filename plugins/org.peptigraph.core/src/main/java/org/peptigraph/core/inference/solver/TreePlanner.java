package org.peptigraph.core.inference.solver;

import java.util.List;
import java.util.Optional;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.inference.solver.FactorGraph.Style;

/** Tries several junction trees for a component, and keeps the smallest. */
final class TreePlanner {
  /** A tree with no more entries than this for each group is as good as linear. */
  private static final int CHEAP = 64;

  private static final List<Style> STYLES =
      List.of(
          Style.WHOLE,
          new Style(8, false),
          new Style(8, true),
          new Style(256, false),
          new Style(256, true));

  private TreePlanner() {}

  /** Empty if every tree exceeds the budget of entries, beyond the few that each group may have. */
  static Optional<JunctionTree> plan(Component component, double budget, Monitor monitor) {
    double cheap = (double) CHEAP * component.variables().size();
    double limit = budget + Math.min(budget, CHEAP) * component.variables().size();
    Optional<Elimination> best = Optional.empty();
    for (Style style : STYLES) {
      if (style.chainsOfEmissions() && component.binary()) {
        continue;
      }
      FactorGraph graph = new FactorGraph(component, style);
      for (Elimination.Rule rule : Elimination.Rule.values()) {
        Optional<Elimination> found = Elimination.find(graph, rule, limit, monitor);
        if (found.isPresent()) {
          best = found;
          limit = found.get().entries() - 1;
          if (limit < cheap) {
            return Optional.of(new JunctionTree(component, found.get()));
          }
        }
      }
    }
    return best.map(elimination -> new JunctionTree(component, elimination));
  }
}
