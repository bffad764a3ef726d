package org.ruleproof.diagrams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;
import org.ruleproof.diagrams.formats.GraphFormat;
import org.ruleproof.diagrams.graph.EdgeKind;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;
import org.ruleproof.diagrams.graph.State;
import org.ruleproof.diagrams.model.GraphBuilder;
import org.ruleproof.diagrams.model.Graphs;

class FormatsTest {
  private static final List<String> NAMES =
      List.of(
          "<script>alert(1)</script>",
          "a\"]; b -> c [x=\"",
          "back\\slash\\",
          "\\N \\G \\l",
          "&amp; &lt;",
          "{a|b}",
          "]]> 100%s",
          "收入 ✓ 😀");

  @Test
  void namesStayTextInSvg() throws Exception {
    String svg = Written.as(GraphFormat.SVG, awkward(GraphKind.AR, NodeKind.ACTION));

    assertThat(Written.texts(svg)).containsAll(NAMES);
    assertThat(Written.elements(svg, "script")).isEmpty();
  }

  @Test
  void namesStayTextInPnml() throws Exception {
    assertThat(
            Written.texts(Written.as(GraphFormat.PNML, awkward(GraphKind.PETRI, NodeKind.PLACE))))
        .containsAll(NAMES);
  }

  @Test
  void namesStayTextInJson() {
    String json = Written.as(GraphFormat.JSON, awkward(GraphKind.AR, NodeKind.ACTION));

    assertThat(JsonParser.parseString(json).getAsJsonObject().getAsJsonArray("nodes"))
        .map(node -> node.getAsJsonObject().get("label").getAsString())
        .isEqualTo(NAMES);
  }

  @Test
  void namesStayTextInGraphviz(@TempDir Path folder) throws Exception {
    String svg = graphviz(awkward(GraphKind.AR, NodeKind.ACTION), folder);

    assertThat(Written.texts(svg))
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(NAMES.stream(), NAMES.stream()).toList());
  }

  @Test
  void graphvizTakesEveryShapeAndLine(@TempDir Path folder) throws Exception {
    GraphBuilder builder = new GraphBuilder(GraphKind.TREE, "All");
    List<Node> nodes =
        NodeKind.VALUES.stream().map(kind -> builder.node(kind, "n", "n", Span.NONE)).toList();
    EdgeKind.VALUES.forEach(
        kind -> builder.edge(kind, nodes.get(0), nodes.get(1 + kind.getValue()), "", Span.NONE));
    State.VALUES.forEach(state -> nodes.get(state.getValue()).setState(state));

    assertThat(Written.elements(graphviz(builder.graph(), folder), "g"))
        .filteredOn(group -> List.of("node", "edge").contains(group.getAttribute("class")))
        .hasSize(Graphs.size(builder.graph()));
  }

  @Test
  void replacesWhatXmlCannotHold() throws Exception {
    GraphBuilder builder = new GraphBuilder(GraphKind.AR, "F");
    builder.node(NodeKind.ACTION, "a", "a\u0007b\uD800", Span.NONE);

    assertThat(Written.texts(Written.as(GraphFormat.SVG, builder.graph())))
        .containsExactly("a\uFFFDb\uFFFD");
  }

  private static Graph awkward(GraphKind kind, NodeKind nodeKind) {
    GraphBuilder builder = new GraphBuilder(kind, NAMES.get(1));
    for (String name : NAMES) {
      Span place = Source.of("f.rules", name).whole();
      Node node = builder.node(nodeKind, name, name, place);
      builder.edge(EdgeKind.ARC, node, node, name, place);
    }
    return builder.graph();
  }

  /** The SVG that Graphviz makes of a graph, without a word of complaint. */
  private static String graphviz(Graph graph, Path folder) throws Exception {
    Path dot = Files.writeString(folder.resolve("graph.dot"), Written.as(GraphFormat.DOT, graph));
    Path svg = folder.resolve("graph.svg");
    Process process;
    try {
      process =
          new ProcessBuilder("dot", "-Tsvg", "-o", svg.toString(), dot.toString())
              .redirectErrorStream(true)
              .start();
    } catch (IOException missing) {
      return abort("Graphviz is not installed");
    }
    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .isEmpty();
    assertThat(process.waitFor()).isZero();
    // The parser would fetch the DTD that Graphviz names.
    return Files.readString(svg).replaceFirst("<!DOCTYPE[^>]*>", "");
  }
}
