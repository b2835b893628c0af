package org.peptigraph.core.graph;

import java.util.List;
import org.peptigraph.core.io.DecoyTag;

/** The decoy tags in use, commonest first. Searches and databases can differ in theirs. */
record DecoyTags(List<DecoyTag> all) {
  DecoyTag main() {
    return all.isEmpty() ? DecoyTag.NONE : all.get(0);
  }

  boolean matches(String name) {
    return tagOf(name).isPresent();
  }

  String strip(String name) {
    return tagOf(name).strip(name);
  }

  private DecoyTag tagOf(String name) {
    for (DecoyTag tag : all) {
      if (tag.matches(name)) {
        return tag;
      }
    }
    return DecoyTag.NONE;
  }
}
