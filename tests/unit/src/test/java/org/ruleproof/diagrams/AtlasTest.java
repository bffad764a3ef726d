package org.ruleproof.diagrams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ruleproof.diagrams.Drawn.node;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.diagrams.atlas.AtlasGraphs;
import org.ruleproof.diagrams.atlas.Atlases;
import org.ruleproof.diagrams.graph.Atlas;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphFactory;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.State;
import org.ruleproof.diagrams.model.Graphs;
import org.ruleproof.testing.Uncached;

class AtlasTest {
  private static final String BEFORE =
      "form F { input a, b, c: text; require b if a selected; require c if b selected; }";
  private static final String AFTER =
      "form F { input z, a, b: text; require a; require b if a selected; exclude z if b selected; }";

  private final Atlas atlas = GraphFactory.eINSTANCE.createAtlas();

  @Test
  void anUpdateKeepsTheElementsThatStay() {
    Graph graph = open(BEFORE);
    Node a = node(graph, "a");
    Edge link = graph.getEdges().get(0);

    Set<String> added = Atlases.merge(atlas, graphs(AFTER).renewed(graph));

    assertThat(added).containsExactly(node(graph, "z").getId());
    assertThat(node(graph, "a")).isSameAs(a);
    assertThat(a.getState()).isEqualTo(State.ALWAYS);
    assertThat(a.getPlaces().get(0).getStart()).isEqualTo(AFTER.indexOf("a, b"));
    assertThat(graph.getEdges())
        .contains(link)
        .allMatch(edge -> edge.getTo().eContainer() == graph);
    assertThat(Drawn.edges(graph)).containsExactly("a i-link b i", "b e-link z e");
  }

  @Test
  void rulesWithErrorsKeepTheLastGoodPictureAndSaySo() {
    Graph graph = open(BEFORE);

    Atlases.merge(atlas, graphs("form F { input a: ; }").renewed(graph));
    assertThat(graph.getNodes()).hasSize(3);
    assertThat(graph.getNote()).contains("last good picture");

    Atlases.merge(atlas, graphs(BEFORE).renewed(graph));
    assertThat(graph.getNote()).isEmpty();
  }

  @Test
  void idsAreDistinctAcrossBlocksAndPlacesAreRelative() {
    AtlasGraphs graphs = graphs(BEFORE + BEFORE.replace("form F", "form G"));
    graphs.choices(-1).forEach(choice -> Atlases.merge(atlas, graphs.graph(choice, -1)));

    assertThat(atlas.getGraphs().stream().flatMap(Graphs::elements).map(Element::getId))
        .hasSize(10)
        .doesNotHaveDuplicates();
    assertThat(node(atlas.getGraphs().get(0), "a").getPlaces().get(0).getFile())
        .isEqualTo("drawn.rules");
    assertThat(graphs.choices(BEFORE.length() + 5))
        .map(Object::toString)
        .containsExactly("G: A/R graph");
  }

  @Test
  void aLargeGraphStaysAroundWhereItWasOpened() {
    String text = Drawn.chain(400);
    AtlasGraphs graphs = graphs(text);
    Graph graph = graphs.graph(graphs.choices(-1).get(0), text.indexOf("a200:"));

    assertThat(Drawn.labels(graphs.renewed(graph), node -> true))
        .containsExactly("a198", "a199", "a200", "a201", "a202");
  }

  private Graph open(String text) {
    AtlasGraphs graphs = graphs(text);
    Atlases.merge(atlas, graphs.graph(graphs.choices(-1).get(0), -1));
    return atlas.getGraphs().get(0);
  }

  private static AtlasGraphs graphs(String text) {
    Document document = Drawn.read(text);
    return new AtlasGraphs(document, part -> Uncached.findings(document), Budget.STANDARD);
  }
}
