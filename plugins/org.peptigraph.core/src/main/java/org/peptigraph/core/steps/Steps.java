package org.peptigraph.core.steps;

import java.util.List;
import org.peptigraph.core.step.Step;

/** Every step, in the order of a workflow. */
public final class Steps {
  public static final List<Step> ALL =
      List.of(
          new ReaderStep(),
          new GraphStep(),
          new PrunerStep(),
          new FidoStep(),
          new MipgemStep(),
          new BoundsStep(),
          new MrnaStep(),
          new CoverageStep(),
          new EvaluatorStep());

  private Steps() {}
}
