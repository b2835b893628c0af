package org.peptigraph.core.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.peptigraph.core.InputException;
import org.peptigraph.core.Monitor;

class XmlFileTest {
  private static final String[] TEXTS = {
    "", " ", "PEPTIDE", " a b ", "&lt;&#x3b1;&amp;", "\u00e9\ud83e\uddec", "long".repeat(2000)
  };

  @TempDir Path folder;

  private XmlFile open(String xml) throws IOException {
    return new XmlFile(
        new InputFile(Files.writeString(folder.resolve("a.xml"), xml), Monitor.SILENT));
  }

  private static String text(Random random) {
    return TEXTS[random.nextInt(random.nextInt(50) == 0 ? TEXTS.length : TEXTS.length - 1)];
  }

  /** Leaves have text in several pieces, and other elements have text among their children. */
  private static void element(StringBuilder xml, Random random, int depth) {
    String name = depth > 4 || random.nextBoolean() ? "leaf" : "p:node";
    xml.append('<').append(name);
    for (String attribute : List.of("a", "b", "p:c")) {
      xml.append(random.nextBoolean() ? "" : " " + attribute + "='" + text(random) + "'");
    }
    xml.append('>').append(text(random));
    for (int i = random.nextInt(4); i > 0; i--) {
      if (name.equals("leaf")) {
        xml.append(random.nextBoolean() ? "<![CDATA[<x>]]>" : "<!-- y -->").append(text(random));
      } else {
        element(xml.append('\n'), random, depth + 1);
      }
    }
    xml.append("</").append(name).append('>');
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 10_000})
  void readsWhatTheJdkReads(int elements) throws IOException, XMLStreamException {
    Random random = new Random(elements);
    StringBuilder document = new StringBuilder("<root xmlns:p='urn:p'>");
    for (int i = 0; i < elements; i++) {
      element(document, random, 0);
    }
    String text = document.append("</root>").toString();
    XMLStreamReader jdk =
        XMLInputFactory.newDefaultFactory().createXMLStreamReader(new StringReader(text));
    List<String> expected = new ArrayList<>();
    while (jdk.hasNext()) {
      jdk.next();
      if (jdk.isStartElement()) {
        expected.add(jdk.getLocalName() + " " + jdk.getLocation().getLineNumber());
        for (String name : List.of("a", "b", "c")) {
          expected.add(Objects.requireNonNullElse(jdk.getAttributeValue(null, name), "").strip());
        }
        expected.add(jdk.getLocalName().equals("leaf") ? jdk.getElementText().strip() : "");
      }
    }

    List<String> actual = new ArrayList<>();
    try (XmlFile xml = open(text)) {
      do {
        actual.addAll(
            List.of(xml.name() + " " + xml.line(), xml.get("a"), xml.get("b"), xml.prefixed("c")));
        actual.add(xml.name().equals("leaf") ? xml.text() : "");
      } while (xml.nextWithin(0));
      assertThat(xml.next()).isFalse();
    }
    assertThat(actual).isEqualTo(expected);
  }

  /** The sizes put the fault within the first stretch of tags, at its end, and far beyond it. */
  @ParameterizedTest
  @ValueSource(ints = {3, 4095, 4096, 20_000})
  void everyTagBeforeAFaultIsRead(int elements) throws IOException {
    try (XmlFile xml = open("<root><p>" + "<e/>\n".repeat(elements) + "<e a=1/></p></root>")) {
      for (int i = 0; i <= elements; i++) {
        assertThat(xml.nextWithin(0)).isTrue();
      }
      assertThatThrownBy(() -> xml.nextWithin(0))
          .isInstanceOf(InputException.class)
          .hasMessageStartingWith("a.xml, line " + (elements + 1) + ": the XML is not well-formed");
    }
  }

  @Test
  void comparesAnAttribute() throws IOException {
    try (XmlFile xml = open("<root a='pep' b=''/>")) {
      assertThat(List.of(xml.is("a", "pep"), xml.is("b", ""), xml.is("c", ""))).containsOnly(true);
      assertThat(
              List.of(xml.is("a", "pet"), xml.is("a", "pe"), xml.is("a", ""), xml.is("c", "pep")))
          .containsOnly(false);
    }
  }

  @Test
  void anElementIsNoText() throws IOException {
    try (XmlFile xml = open("<root>AK\n<b/></root>")) {
      assertThatThrownBy(xml::text)
          .hasMessage("a.xml, line 2: <root> has the element <b> where its text should be.");
    }
  }
}
