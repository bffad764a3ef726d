package org.ruleproof.diagrams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.ar.AlgorithmA;
import org.ruleproof.core.forms.ar.ArGraph;
import org.ruleproof.core.forms.ar.EdgeKind;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.diagrams.builders.Audience;
import org.ruleproof.diagrams.builders.Diagnosis;
import org.ruleproof.diagrams.builders.PetriNet;
import org.ruleproof.diagrams.formats.GraphFormat;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.NodeKind;
import org.ruleproof.diagrams.graph.State;
import org.ruleproof.diagrams.model.GraphBuilder;
import org.w3c.dom.Element;

class PetriNetTest {
  @Test
  void theErrorPlaceIsReachableExactlyWhenAlgorithmAFails() throws Exception {
    Random random = new Random(5);
    int failures = 0;
    for (int round = 0; round < 600; round++) {
      ArGraph graph = randomGraph(random);
      AlgorithmA algorithm = new AlgorithmA(graph);
      boolean fails = !algorithm.assumeFixed();

      Set<String> marked = markable(pnml(graph));

      assertThat(marked.contains("error")).as("%s", graph.edges().toList()).isEqualTo(fails);
      for (int node = 0; !fails && node < graph.size(); node++) {
        for (int status = 0; status < 2; status++) {
          assertThat(marked.contains("n" + node + " = " + status))
              .isEqualTo(algorithm.status(node) == status);
        }
      }
      failures += fails ? 1 : 0;
    }
    assertThat(failures).isBetween(120, 480);
  }

  @Test
  void hasTwoPlacesForEachNodeAndOneForErrors() throws IOException {
    Graph net = Drawn.example("hidden-conflict.rules").graph(GraphKind.PETRI);

    assertThat(Drawn.labels(net, node -> node.getKind() == NodeKind.PLACE)).hasSize(2 * 7 + 1);
    assertThat(Drawn.labels(net, node -> node.getState() == State.MARKED)).containsExactly("C = 1");
  }

  @Test
  void stopsAtTheLimitOnArcs() throws IOException {
    Diagnosis form = Drawn.example("hidden-conflict.rules").diagnosis();

    assertThatThrownBy(
            () ->
                Diagrams.graph(
                    form, GraphKind.PETRI, Audience.PERSON, Budget.STANDARD.with(Limit.ARCS, 10)))
        .hasMessageContaining("--limit arcs=N");
  }

  private static ArGraph randomGraph(Random random) {
    ArGraph.Builder builder = new ArGraph.Builder();
    int starts = 2 + random.nextInt(4);
    int size = starts + random.nextInt(5);
    for (int node = 0; node < size; node++) {
      builder.node();
      if (node >= starts) {
        EdgeKind connective =
            List.of(EdgeKind.AND, EdgeKind.OR, EdgeKind.NOT).get(random.nextInt(3));
        builder.connect(node, connective, random.ints(1 + random.nextInt(3), 0, node).toArray());
      }
    }
    for (int links = random.nextInt(5); links > 0; links--) {
      builder.link(
          random.nextInt(size),
          random.nextBoolean() ? EdgeKind.I_LINK : EdgeKind.E_LINK,
          random.nextInt(size));
    }
    if (random.nextInt(4) == 0) {
      builder.excludeEachOther(random.ints(3, 0, size).distinct().toArray());
    }
    for (int fixed = 1 + random.nextInt(3); fixed > 0; fixed--) {
      builder.fix(random.nextInt(size), random.nextBoolean());
    }
    return builder.build();
  }

  private static String pnml(ArGraph graph) {
    GraphBuilder names = new GraphBuilder(GraphKind.AR, "Random");
    IntStream.range(0, graph.size())
        .forEach(node -> names.node(NodeKind.ACTION, "n" + node, "n" + node, Span.NONE));
    return Written.as(GraphFormat.PNML, PetriNet.of(graph, names.graph(), Budget.STANDARD));
  }

  /**
   * The names of the places that some run of a PNML net marks. Every transition is checked to put
   * back what it takes, unless it marks the error place; so firing all that can fire finds them.
   */
  private static Set<String> markable(String pnml) throws Exception {
    Map<String, String> names = new HashMap<>();
    Set<String> marked = new HashSet<>();
    Map<String, Set<String>> inputs = new HashMap<>();
    Map<String, Set<String>> outputs = new HashMap<>();
    for (Element element : Written.elements(pnml, "*")) {
      String id = element.getAttribute("id");
      if (element.getTagName().equals("place")) {
        names.put(id, element.getFirstChild().getTextContent());
        if (element.getElementsByTagName("initialMarking").getLength() > 0) {
          marked.add(names.get(id));
        }
      } else if (element.getTagName().equals("transition")) {
        inputs.put(id, new HashSet<>());
        outputs.put(id, new HashSet<>());
      } else if (element.getTagName().equals("arc")) {
        String source = element.getAttribute("source");
        String target = element.getAttribute("target");
        boolean leavesPlace = names.containsKey(source);
        (leavesPlace ? inputs.get(target) : outputs.get(source))
            .add(names.get(leavesPlace ? source : target));
      }
    }
    inputs.forEach(
        (transition, taken) ->
            assertThat(
                    outputs.get(transition).contains("error")
                        || outputs.get(transition).containsAll(taken))
                .isTrue());
    for (int before = -1; before < marked.size(); ) {
      before = marked.size();
      inputs.forEach(
          (transition, taken) ->
              marked.addAll(marked.containsAll(taken) ? outputs.get(transition) : Set.of()));
    }
    return marked;
  }
}
