package org.peptigraph.core.proteins;

import java.util.Locale;
import java.util.Optional;

/** Why a group has the members that it has. */
public enum Resolution {
  SINGLE,
  /** They have the same peptides. */
  INDISTINGUISHABLE,
  /** At least one of these relatives is present, but the data cannot say which. */
  UNRESOLVED;

  /** As tables spell it. */
  public String text() {
    return name().toLowerCase(Locale.ROOT);
  }

  static Optional<Resolution> parse(String text) {
    for (Resolution one : values()) {
      if (one.name().equalsIgnoreCase(text)) {
        return Optional.of(one);
      }
    }
    return Optional.empty();
  }
}
