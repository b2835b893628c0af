package org.peptigraph.knime;

import org.peptigraph.core.steps.FidoStep;

/** The Fido Marginalizer node. */
public final class FidoMarginalizerNodeFactory extends StepNodeFactory {
  public FidoMarginalizerNodeFactory() {
    super(new FidoStep(), "fido", Kind.LEARNER);
  }
}
