package org.ruleproof.diagrams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ruleproof.diagrams.Drawn.node;

import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.diagrams.atlas.Address;
import org.ruleproof.diagrams.atlas.AtlasGraphs;
import org.ruleproof.diagrams.atlas.Atlases;
import org.ruleproof.diagrams.atlas.Captions;
import org.ruleproof.diagrams.atlas.Margins;
import org.ruleproof.diagrams.atlas.Placement;
import org.ruleproof.diagrams.atlas.PlainWords;
import org.ruleproof.diagrams.drawing.Room;
import org.ruleproof.diagrams.graph.Atlas;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphFactory;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.Sign;
import org.ruleproof.diagrams.graph.State;
import org.ruleproof.diagrams.model.Graphs;
import org.ruleproof.testing.Checkout;
import org.ruleproof.testing.Uncached;
import org.ruleproof.workspace.Workspace;

class AtlasTest {
  private static final String BEFORE =
      "form F { input a, b, c: text; require b if a selected; require c if b selected; }";
  private static final String AFTER =
      "form F { input z, a, b: text; require a; require b if a selected; exclude z if b selected; }";
  private static final String DEAD = BEFORE.replace("}", "exclude c if a selected; }");

  /** As the first release wrote it, with the centre of a neighbourhood left open. */
  private static final String VERSION_1 =
      """
      <graph:Atlas xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:graph="urn:ruleproof:graph:1">
        <graphs id="ar.%1$s" block="%1$s" centre="%2$s">
          <nodes id="ar.%1$s.action.a" label="a" caption="a" tooltip="input a" state="always">
            <places file="drawn.rules" line="1" start="15" end="16"/>
          </nodes>
          <nodes id="ar.%1$s.action.b" label="b" caption="b" alarm="warning" cited="true" hidden="2"/>
          <edges id="ar.%1$s.i-link.action.a.action.b" label="i" caption="i" kind="i-link"
              from="ar.%1$s.action.a" to="ar.%1$s.action.b"/>
        </graphs>
      </graph:Atlas>
      """;

  private static final Captions CAPTIONS = new Captions(text -> 7.0 * text.length(), 15);
  private static final Room ROOM = new Room(800, 400, true);

  private Atlas atlas = GraphFactory.eINSTANCE.createAtlas();
  private Map<String, Rectangle2D> boxes = Map.of();

  @Test
  void anUpdateKeepsTheElementsThatStay() {
    Graph graph = open(BEFORE);
    Node a = node(graph, "a");
    Edge link = graph.getEdges().get(0);

    follow(AFTER);

    assertThat(node(graph, "a")).isSameAs(a);
    assertThat(a.getState()).isEqualTo(State.ALWAYS);
    assertThat(a.getPlaces().get(0).getStart()).isEqualTo(AFTER.indexOf("a, b"));
    assertThat(graph.getEdges())
        .contains(link)
        .allMatch(edge -> edge.getTo().eContainer() == graph);
    assertThat(Drawn.edges(graph)).containsExactly("a i-link b i", "b e-link z e");
  }

  @Test
  void rulesWithErrorsKeepTheLastGoodPictureAndSaySoAboveIt() {
    Graph graph = open(BEFORE);

    Map<String, Rectangle2D> placed = place(graph, "form F { input a: ; }");
    assertThat(graph.getNodes()).hasSize(3);
    assertThat(graph.getNote()).contains("last good picture");
    assertThat(placed).containsAllEntriesOf(boxes).containsKey("ar.F~Note");
    assertClear(graph, placed);

    follow(BEFORE);
    assertThat(graph.getNote()).isEmpty();
  }

  @Test
  void idsAreDistinctAcrossBlocksScopesAndFindingsAndPlacesAreRelative() {
    String text = DEAD + sections(8, 6).replace("form F", "form G");
    assertThat(graphs(text).starts(DEAD.length() + 5))
        .map(Object::toString)
        .containsExactly("G: Flow of questions");
    for (Address start : graphs(text).starts(-1)) {
      for (Node node : List.copyOf(open(text, start).getNodes())) {
        graphs(text).entered(node).ifPresent(address -> open(text, address));
      }
    }

    List<String> ids = new ArrayList<>();
    atlas.eAllContents().forEachRemaining(each -> ids.add(EcoreUtil.getID(each)));
    assertThat(ids).filteredOn(Objects::nonNull).doesNotHaveDuplicates();
    assertThat(atlas.getGraphs())
        .map(Graph::getKind)
        .contains(GraphKind.FINDING)
        .hasSizeGreaterThan(3);
    assertThat(node(atlas.getGraphs().get(0), "a").getPlaces().get(0).getFile())
        .isEqualTo("drawn.rules");
  }

  @Test
  void aBoxLeadsInAndTheBreadcrumbLeadsBack() {
    String text = sections(8, 6);
    Graph top = open(text);
    Graph inner = open(text, graphs(text).entered(node(top, "s7")).orElseThrow());

    assertThat(top.getLinks()).map(Sign::getText).containsExactly("F", "A/R graph");
    assertThat(top.getLegend()).map(Sign::getText).contains("folded: double-click");
    assertThat(inner.getLinks()).map(Sign::getText).containsExactly("F ›", "s7");
    assertThat(Atlases.find(atlas, Address.of(inner, inner.getLinks().get(0)))).containsSame(top);
    assertThat(PlainWords.name(inner)).isEqualTo("s7 in F: Flow of questions");
    assertThat(graphs(text).entered(node(inner, "q7x0"))).isEmpty();
  }

  @Test
  void aFindingsPictureOutlastsASolverThatHasNotAnsweredAndSaysWhenItIsFixed() {
    Graph finding = open(DEAD, graphs(DEAD).entered(node(open(DEAD), "a")).orElseThrow());
    assertThat(finding.getHeading()).isEqualTo("a can never be selected.");

    AtlasGraphs early =
        new AtlasGraphs(atlas, Drawn.read(DEAD), part -> List.of(), false, Budget.STANDARD);
    assertThat(Atlases.holds(atlas, early.renewed().get(1))).isTrue();

    follow(BEFORE);
    assertThat(finding.getNote()).contains("no longer have this finding");
  }

  @Test
  void nothingInSightIsFoldedWhenASectionGrowsPastARange() {
    Graph graph = open(sections(1, 10));
    List<Node> before = List.copyOf(graph.getNodes());

    follow(sections(1, 25));

    assertThat(graph.getNodes()).containsAll(before).noneMatch(Graphs::isFolded);
  }

  @Test
  void theInsideOfARangeFollowsItsMembersWhenTheRangesAreCutAnew() {
    String text = sections(1, 60);
    Node range =
        open(text).getNodes().stream().filter(Graphs::isFolded).reduce((a, b) -> b).orElseThrow();
    Graph inner = open(text, graphs(text).entered(range).orElseThrow());
    Node member = node(inner, "q0x58");

    follow(sections(1, 61));

    assertThat(inner.getNote()).isEmpty();
    assertThat(inner.getNodes()).contains(member).hasSizeLessThan(12);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bicycle.uvl",
        "home-insurance.rules",
        "household-survey.xlsx",
        "universal-credit.rules",
        "factorial.rules",
        "cash-machine.rules"
      })
  void anExampleOpensWithNoOverlapAndAnUpdateChangesNothing(String name) throws IOException {
    Document document = Workspace.STANDARD.load(Checkout.example(name)).document();
    AtlasGraphs graphs =
        new AtlasGraphs(atlas, document, Document.Part::quickFindings, false, Budget.STANDARD);
    for (Address start : graphs.starts(-1)) {
      AtlasGraphs.Drawing drawing = graphs.draw(start, ROOM, CAPTIONS).orElseThrow();
      assertClear(Atlases.merge(atlas, drawing.graph()), drawing.arrangement().boxes());
    }

    assertThat(graphs.renewed()).isNotEmpty().allMatch(graph -> Atlases.holds(atlas, graph));
  }

  @Test
  void newNodesArePlacedClearOfTheOthersWhichStay() {
    Graph graph = open(BEFORE);
    List<String> old = graph.getNodes().stream().map(Node::getId).toList();

    Map<String, Rectangle2D> placed =
        place(
            graph,
            BEFORE.replace(
                "}",
                "input d, e, f, g: text; require d if (a, c) selected; require e if a selected; }"));

    assertClear(graph, placed);
    assertThat(old).allSatisfy(id -> assertThat(placed.get(id)).isEqualTo(boxes.get(id)));
  }

  @Test
  void aRenamedNodeKeepsItsPlace() {
    Graph graph = open(BEFORE);

    Map<String, Rectangle2D> placed = place(graph, BEFORE.replaceAll("\\bc\\b", "d"));

    assertThat(placed.get("ar.F.action.d")).isEqualTo(boxes.get("ar.F.action.c"));
  }

  @Test
  void aNewQuestionTakesItsTurnInAFrameThatGrows() {
    Graph graph = open(sections(2, 2));

    Map<String, Rectangle2D> placed =
        place(
            graph,
            sections(2, 2).replace("input q0x1", "input `a much longer name`: text; input q0x1"));

    assertClear(graph, placed);
    assertThat(Stream.of("q0x0", "a much longer name", "q0x1", "s1"))
        .map(label -> Objects.requireNonNull(placed.get(node(graph, label).getId())).getY())
        .isSorted();
  }

  @Test
  void aGraphOfVersion1StaysWholeAndFollowsItsRules() throws IOException {
    Graph graph = loadVersion1("F", "");
    Edge link = graph.getEdges().get(0);
    String text = BEFORE.replace("}", "section s { input d: text; } }");

    follow(text);

    assertThat(graphs(text).starts(-1)).containsExactly(Address.of(graph));
    assertThat(Drawn.labels(graph, node -> true)).containsExactly("a", "b", "c", "d");
    assertThat(graph.getEdges()).contains(link);
  }

  @Test
  void aNeighbourhoodOfVersion1StaysAroundItsCentre() throws IOException {
    String text = Drawn.chain(400);
    Graph graph = loadVersion1(Drawn.read(text).parts().get(0).name(), "a200");

    follow(text);

    assertThat(Drawn.labels(graph, node -> true))
        .containsExactly("a198", "a199", "a200", "a201", "a202");
  }

  @Test
  void propertiesAreThoseThatAUserKnows() {
    assertThat(PlainWords.properties(node(open(DEAD), "a")))
        .containsOnlyKeys("Name", "Kind", "Status", "Finding", "Text", "Written in")
        .containsEntry("Status", "never selected")
        .containsEntry("Written in", "drawn.rules, line 1");
  }

  /** Each box lies within its frame, and clear of the others there and of the margins. */
  private static void assertClear(Graph graph, Map<String, Rectangle2D> boxes) {
    Map<String, List<String>> groups = new HashMap<>();
    for (Node node : graph.getNodes()) {
      Node frame = Graphs.frameOf(node);
      groups
          .computeIfAbsent(frame == null ? "" : frame.getId(), key -> new ArrayList<>())
          .add(node.getId());
    }
    Stream.of("Note", "Links", "Legend")
        .map(name -> Margins.id(graph.getId(), name))
        .filter(boxes::containsKey)
        .forEach(Objects.requireNonNull(groups.get(""))::add);
    groups.forEach(
        (frame, ids) -> {
          for (String id : ids) {
            Rectangle2D box = Objects.requireNonNull(boxes.get(id));
            assertThat(frame.isEmpty() || Objects.requireNonNull(boxes.get(frame)).contains(box))
                .as(id)
                .isTrue();
            assertThat(ids)
                .filteredOn(other -> box.intersects(boxes.get(other)))
                .containsExactly(id);
          }
        });
  }

  private Graph open(String text) {
    return open(text, graphs(text).starts(-1).get(0));
  }

  private Graph open(String text, Address address) {
    AtlasGraphs.Drawing drawing = graphs(text).draw(address, ROOM, CAPTIONS).orElseThrow();
    boxes = drawing.arrangement().boxes();
    return Atlases.merge(atlas, drawing.graph());
  }

  private void follow(String text) {
    graphs(text).renewed().forEach(graph -> Atlases.merge(atlas, graph));
  }

  /** The boxes of the graph that was opened last, once it has followed a text. */
  private Map<String, Rectangle2D> place(Graph graph, String text) {
    Map<String, String> texts =
        Graphs.elements(graph).collect(Collectors.toMap(Element::getId, Captions::of));
    boxes = new HashMap<>(boxes);
    graph.getEdges().forEach(edge -> boxes.remove(edge.getId()));
    follow(text);
    return new Placement(graph, CAPTIONS, boxes).after(texts).boxes();
  }

  private Graph loadVersion1(String block, String centre) throws IOException {
    Resource resource = new XMIResourceImpl();
    resource.load(
        new ByteArrayInputStream(
            VERSION_1.formatted(block, centre).getBytes(StandardCharsets.UTF_8)),
        Map.of());
    atlas = (Atlas) resource.getContents().get(0);
    return atlas.getGraphs().get(0);
  }

  private AtlasGraphs graphs(String text) {
    Document document = Drawn.read(text);
    return new AtlasGraphs(
        atlas, document, part -> Uncached.findings(document), true, Budget.STANDARD);
  }

  private static String sections(int count, int questions) {
    StringBuilder text = new StringBuilder("form F {");
    for (int s = 0; s < count; s++) {
      text.append(" section s%d {".formatted(s));
      for (int q = 0; q < questions; q++) {
        text.append(" input q%dx%d: text;".formatted(s, q));
      }
      text.append(" }");
    }
    return text + " }";
  }
}
