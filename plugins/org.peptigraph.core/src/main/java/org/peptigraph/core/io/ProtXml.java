package org.peptigraph.core.io;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.peptigraph.core.io.text.InputFile;
import org.peptigraph.core.io.text.XmlFile;
import org.peptigraph.core.table.Column;
import org.peptigraph.core.table.Table;

/**
 * ProteinProphet's result, one row a protein. A group here is a protein element with its
 * indistinguishable proteins, which share one probability. ProteinProphet's own, wider groups of
 * proteins that share any peptide are in the column "family".
 */
final class ProtXml {
  private static final List<Column> COLUMNS =
      List.of(
          Column.text("protein"),
          Column.whole("group"),
          Column.real("probability"),
          Column.real("group_probability"),
          Column.whole("peptides"),
          Column.whole("family"),
          Column.real("family_probability"));

  private final XmlFile xml;
  private final List<@Nullable Object[]> rows = new ArrayList<>();
  private int groups;
  private int families;

  private ProtXml(XmlFile xml) {
    this.xml = xml;
  }

  static Table read(InputFile file) {
    try (XmlFile xml = new XmlFile(file)) {
      if (!xml.name().equals("protein_summary")) {
        throw file.unknownFormat(
            "is XML with the root <" + xml.name() + ">, not protXML or a table.");
      }
      ProtXml result = new ProtXml(xml);
      while (xml.nextWithin(0)) {
        if (xml.name().equals("protein_group")) {
          result.readFamily();
        }
      }
      file.monitor()
          .note(
              file.name()
                  + ": protXML, "
                  + result.rows.size()
                  + " proteins in "
                  + result.groups
                  + " groups.");
      return Table.of(COLUMNS, result.rows);
    }
  }

  private void readFamily() {
    families++;
    Double probability = probability();
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.name().equals("protein")) {
        readGroup(probability);
      }
    }
  }

  private void readGroup(@Nullable Double familyProbability) {
    groups++;
    Double probability = probability();
    List<String> names = new ArrayList<>(List.of(xml.require("protein_name")));
    Set<String> peptides = new HashSet<>();
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.name().equals("indistinguishable_protein")) {
        names.add(xml.require("protein_name"));
      } else if (xml.name().equals("peptide")) {
        peptides.add(xml.get("peptide_sequence"));
      }
    }
    for (String name : names) {
      rows.add(
          new Object[] {
            ProteinLists.accession(name),
            groups,
            probability,
            probability,
            peptides.size(),
            families,
            familyProbability
          });
    }
  }

  private @Nullable Double probability() {
    double probability = xml.number("probability");
    if (probability < 0 || probability > 1) {
      throw xml.error("probability", "is not between 0 and 1");
    }
    return Double.isNaN(probability) ? null : probability;
  }
}
