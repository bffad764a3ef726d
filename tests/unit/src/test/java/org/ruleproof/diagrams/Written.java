package org.ruleproof.diagrams;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.ruleproof.diagrams.formats.GraphFormat;
import org.ruleproof.diagrams.graph.Graph;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Writes graphs, and reads XML back. */
final class Written {
  private Written() {}

  static String as(GraphFormat format, Graph graph) {
    return format.write(graph);
  }

  /** The elements with a tag, in the order of the document. */
  static List<Element> elements(String xml, String tag) throws Exception {
    NodeList found =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)))
            .getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }

  static List<String> texts(String xml) throws Exception {
    return elements(xml, "text").stream().map(Element::getTextContent).toList();
  }
}
