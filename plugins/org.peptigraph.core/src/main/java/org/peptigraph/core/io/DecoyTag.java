package org.peptigraph.core.io;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The text that marks an accession as a decoy's, and where in the accession it stands. */
public record DecoyTag(String text, Place place) {
  /** Matches nothing. */
  public static final DecoyTag NONE = new DecoyTag("", Place.PREFIX);

  private static final String DEFAULT_PREFIX = "DECOY_";

  /** Where a tag stands. An infix may stand anywhere. */
  public enum Place {
    PREFIX,
    SUFFIX,
    INFIX
  }

  /** The commonest of the usual tags among the accessions, or NONE. */
  public static DecoyTag detect(Collection<String> accessions) {
    List<DecoyTag> all = detectAll(accessions);
    return all.isEmpty() ? NONE : all.get(0);
  }

  /** Every usual tag among the accessions, commonest first: searches can differ in theirs. */
  public static List<DecoyTag> detectAll(Collection<String> accessions) {
    Map<String, List<DecoyTag>> found = new TreeMap<>();
    Set<DecoyTag> doubtful = new HashSet<>();
    for (String accession : accessions) {
      DecoyTag tag = UsualTags.in(accession);
      if (tag.isPresent()) {
        found.computeIfAbsent(tag.text, text -> new ArrayList<>()).add(tag);
      } else {
        DecoyTag possible = UsualTags.doubtful(accession);
        if (possible.isPresent()) {
          doubtful.add(possible);
        }
      }
    }
    List<List<DecoyTag>> byCount = new ArrayList<>(found.values());
    byCount.sort((a, b) -> b.size() - a.size());
    List<DecoyTag> tags = new ArrayList<>();
    for (List<DecoyTag> uses : byCount) {
      DecoyTag first = uses.get(0);
      boolean keepsItsPlace = uses.stream().allMatch(use -> use.place == first.place);
      tags.add(keepsItsPlace ? first : new DecoyTag(first.text, Place.INFIX));
    }
    if (!doubtful.isEmpty()) {
      Set<String> all = new HashSet<>(accessions);
      doubtful.stream()
          .filter(tag -> UsualTags.isBorneOut(tag, all, !found.isEmpty()))
          .sorted(Comparator.comparing(DecoyTag::describe))
          .forEach(tags::add);
    }
    return tags;
  }

  /**
   * The tag that a user asks for. Empty text has it detected, and "none" turns it off. A star says
   * where it stands (rev_*, *_rev, *_rev*); without one, it is a prefix if any accession starts
   * with it, else a suffix if any ends with it, else an infix.
   */
  public static DecoyTag resolve(String userText, Collection<String> accessions) {
    String given = userText.strip();
    if (given.isEmpty()) {
      return detect(accessions);
    }
    boolean openStart = given.startsWith("*");
    boolean openEnd = given.length() > 1 && given.endsWith("*");
    String text = given.substring(openStart ? 1 : 0, given.length() - (openEnd ? 1 : 0));
    if (text.isEmpty() || given.equalsIgnoreCase("none")) {
      return NONE;
    }
    if (openStart || openEnd) {
      return new DecoyTag(text, !openStart ? Place.PREFIX : openEnd ? Place.INFIX : Place.SUFFIX);
    }
    for (Place place : Place.values()) {
      DecoyTag tag = new DecoyTag(text, place);
      if (accessions.stream().anyMatch(tag::matches)) {
        return tag;
      }
    }
    return new DecoyTag(text, Place.PREFIX);
  }

  /**
   * The tag of accessions that are known to be decoys: a usual one, or else a start or an end that
   * all of them have and no target has. NONE if there is no such thing.
   */
  public static DecoyTag derive(Collection<String> decoys, Collection<String> targets) {
    DecoyTag best = detect(decoys);
    if (best.isPresent() || decoys.isEmpty()) {
      return best;
    }
    Set<String> targetNames = new HashSet<>(targets);
    String first = decoys.iterator().next();
    long mostPairs = 0;
    DecoyTag unpaired = NONE;
    for (Place place : List.of(Place.PREFIX, Place.SUFFIX)) {
      for (int length = 1; length < first.length(); length++) {
        int from = place == Place.PREFIX ? 0 : first.length() - length;
        DecoyTag tag = new DecoyTag(first.substring(from, from + length), place);
        if (!decoys.stream().allMatch(tag::matches)) {
          break;
        }
        if (targets.stream().anyMatch(tag::matches)) {
          continue;
        }
        long pairs = decoys.stream().map(tag::strip).filter(targetNames::contains).count();
        if (pairs > mostPairs) {
          mostPairs = pairs;
          best = tag;
        }
        if (decoys.size() > 1 && tag.extendsWord(unpaired)) {
          unpaired = tag;
        }
      }
    }
    return best.isPresent() ? best : unpaired;
  }

  /** Without a target to compare with, a prefix runs through letters up to one separator. */
  private boolean extendsWord(DecoyTag shorter) {
    return place == Place.PREFIX
        && !Character.isDigit(text.charAt(text.length() - 1))
        && text.length() == (shorter.isPresent() ? shorter.text.length() + 1 : text.length())
        && text.chars().limit(text.length() - 1L).allMatch(Character::isLetter);
  }

  public boolean isPresent() {
    return !text.isEmpty();
  }

  public boolean matches(String accession) {
    return indexIn(accession) >= 0;
  }

  /** The name of a decoy's target. Any other accession stays as it is. */
  public String strip(String accession) {
    int at = indexIn(accession);
    return at < 0
        ? accession
        : accession.substring(0, at) + accession.substring(at + text.length());
  }

  /** The name of the decoy of a protein or gene. NONE puts DECOY_ before it. */
  public String apply(String name) {
    if (!isPresent()) {
      return DEFAULT_PREFIX + name;
    }
    boolean follows =
        place == Place.SUFFIX
            || (place == Place.INFIX && !Character.isLetterOrDigit(text.charAt(0)));
    return follows ? name + text : text + name;
  }

  /** Such as "prefix DECOY_", or "none". */
  public String describe() {
    if (!isPresent()) {
      return "none";
    }
    return switch (place) {
      case PREFIX -> "prefix " + text;
      case SUFFIX -> "suffix " + text;
      case INFIX -> "infix " + text;
    };
  }

  private int indexIn(String accession) {
    if (!isPresent()) {
      return -1;
    }
    return switch (place) {
      case PREFIX -> accession.startsWith(text) ? 0 : -1;
      case SUFFIX -> accession.endsWith(text) ? accession.length() - text.length() : -1;
      case INFIX -> accession.indexOf(text);
    };
  }
}
