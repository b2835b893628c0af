package org.peptigraph.core.inference.solver;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.peptigraph.core.Monitor;
import org.peptigraph.core.inference.solver.FactorGraph.Style;

/** Tries several exact plans for a component, and keeps the cheapest. */
final class Planner {
  /** A tree with no more entries than this for each group is as good as linear. */
  private static final int CHEAP = 64;

  /** With fewer links between groups and bundles, trying every tree takes no time. */
  private static final int MANY_LINKS = 100;

  /** A better order seldom shrinks a tree by more than this. */
  private static final int HOPE = 16;

  private static final Style CHAIN = new Style(8, false);
  private static final List<Style> OTHER_CHAINS =
      List.of(new Style(8, true), new Style(256, false), new Style(256, true));

  private final Component component;
  private final Monitor monitor;
  private final double cheap;
  private double limit;
  private Optional<Supplier<ExactPlan>> best = Optional.empty();

  private Planner(Component component, double budget, Monitor monitor) {
    this.component = component;
    this.monitor = monitor;
    cheap = (double) CHEAP * component.variables().size();
    limit = budget + Math.min(budget, CHEAP) * component.variables().size();
  }

  /** Empty if every plan exceeds the budget of entries, beyond the few that each group may have. */
  static Optional<ExactPlan> plan(Component component, double budget, Monitor monitor) {
    Planner planner = new Planner(component, budget, monitor);
    planner.search();
    return planner.best.map(Supplier::get);
  }

  private void search() {
    tryTrees(new FactorGraph(component, Style.WHOLE));
    if (component.binary() && !isDone()) {
      // A sweep takes as much memory as a tree of its size, but less time.

      CoverOrder.find(component, limit)
          .ifPresent(
              order -> {
                best = Optional.of(() -> new CoverSweep(component, order));
                limit = (double) order.entries() / CoverSweep.SPEED;
              });
    }
    if (isDone()) {
      return;
    }
    FactorGraph chained = new FactorGraph(component, CHAIN);
    if (isHopeless(chained)) {
      return;
    }
    tryTrees(chained);
    for (Style style : OTHER_CHAINS) {
      if (!isDone() && !(style.chainsOfEmissions() && component.binary())) {
        tryTrees(new FactorGraph(component, style));
      }
    }
  }

  /**
   * Chains cannot untangle what is tangled without them, unless they share most of their sums, as
   * those of nested isoforms do. To find that out by trying would cost more than sampling.
   */
  private boolean isHopeless(FactorGraph chained) {
    int links = component.bundles().stream().mapToInt(bundle -> bundle.scope.length).sum();
    if (links < MANY_LINKS || Elimination.fitsAsBipartite(component, HOPE * limit, monitor)) {
      return false;
    }
    int sums = chained.states().length - component.variables().size();
    return sums > links / 2;
  }

  private void tryTrees(FactorGraph graph) {
    for (Elimination.Rule rule : Elimination.Rule.values()) {
      if (!isDone()) {
        Elimination.find(graph, rule, limit, monitor)
            .ifPresent(
                found -> {
                  best = Optional.of(() -> new JunctionTree(component, found));
                  limit = found.entries() - 1;
                });
      }
    }
  }

  private boolean isDone() {
    return best.isPresent() && limit < cheap;
  }
}
