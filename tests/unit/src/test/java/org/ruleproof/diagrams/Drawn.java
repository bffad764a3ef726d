package org.ruleproof.diagrams;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.diagrams.browsing.Browser;
import org.ruleproof.diagrams.browsing.Picture;
import org.ruleproof.diagrams.browsing.Request;
import org.ruleproof.diagrams.builders.Audience;
import org.ruleproof.diagrams.builders.Diagnosis;
import org.ruleproof.diagrams.drawing.Page;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.model.Graphs;
import org.ruleproof.io.files.FileAccess;
import org.ruleproof.language.RuleReader;
import org.ruleproof.testing.Checkout;
import org.ruleproof.testing.Uncached;
import org.ruleproof.workspace.Workspace;

/** A checked block, and short ways to ask about its diagrams. */
record Drawn(Document document, Diagnosis diagnosis) {
  /** The first block of a text. */
  static Drawn text(String text) {
    return of(read(text), 0);
  }

  static Drawn example(String name) throws IOException {
    return text(Files.readString(Checkout.example(name)));
  }

  static Drawn file(Path file) throws IOException {
    return of(Workspace.STANDARD.load(file).document(), 0);
  }

  static Drawn of(Document document, int part) {
    assertThat(document.parts().get(part).block()).as("%s", document.quickFindings()).isNotNull();
    return new Drawn(
        document,
        Diagnosis.of(document, document.parts().get(part), Uncached.findings(document), true));
  }

  static Document read(String text) {
    return new RuleReader(FileAccess.DISK, Budget.STANDARD)
        .open(Checkout.example("drawn.rules"), text)
        .document();
  }

  Graph graph(GraphKind kind) {
    return Diagrams.graph(diagnosis, kind, Audience.PERSON, Budget.STANDARD);
  }

  Picture picture(Request request) {
    return new Browser().picture(diagnosis, request, Page.ROOM, Budget.STANDARD);
  }

  Picture explaining(Finding finding) {
    return picture(Request.of(Diagrams.kinds(diagnosis.block()).get(0)).explaining(finding));
  }

  Finding finding(Code code) {
    return diagnosis.findings().stream()
        .filter(found -> found.code() == code)
        .findFirst()
        .orElseThrow();
  }

  /** Each edge as its ends, with its kind between them and its label after. */
  static List<String> edges(Graph graph) {
    return graph.getEdges().stream().map(Drawn::spell).toList();
  }

  static String spell(Element element) {
    return element instanceof Edge edge
        ? String.join(
                " ",
                edge.getFrom().getLabel(),
                edge.getKind().getLiteral(),
                edge.getTo().getLabel(),
                edge.getLabel())
            .strip()
        : element.getLabel();
  }

  static Node node(Graph graph, String label) {
    return Graphs.named(graph, label).get(0);
  }

  static List<String> labels(Graph graph, Predicate<Node> which) {
    return graph.getNodes().stream().filter(which).map(Node::getLabel).toList();
  }

  static List<String> lit(Picture picture) {
    return Graphs.elements(picture.graph())
        .filter(element -> picture.emphasis().lit().contains(element.getId()))
        .map(Drawn::spell)
        .toList();
  }

  /** A form in which each of so many inputs requires the next. */
  static String chain(int length) {
    StringBuilder text = new StringBuilder("form Chain {\n");
    IntStream.range(0, length).forEach(i -> text.append("input a" + i + ": text;\n"));
    IntStream.range(1, length)
        .forEach(i -> text.append("require a" + i + " if a" + (i - 1) + " selected;\n"));
    return text + "}";
  }
}
