package org.peptigraph.knime;

import org.peptigraph.core.steps.ReaderStep;

/** The Identification Reader node. */
public final class IdentificationReaderNodeFactory extends StepNodeFactory {
  public IdentificationReaderNodeFactory() {
    super(new ReaderStep(), "read", Kind.SOURCE);
  }
}
