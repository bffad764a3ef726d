package org.ruleproof.diagrams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ruleproof.diagrams.Drawn.edges;
import static org.ruleproof.diagrams.Drawn.labels;
import static org.ruleproof.diagrams.Drawn.node;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.diagrams.browsing.Request;
import org.ruleproof.diagrams.builders.Audience;
import org.ruleproof.diagrams.builders.Diagnosis;
import org.ruleproof.diagrams.graph.Alarm;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;
import org.ruleproof.diagrams.graph.State;
import org.ruleproof.diagrams.model.Graphs;

class BuildersTest {
  @Test
  void drawsFigure10() throws IOException {
    Graph graph = Drawn.example("hidden-conflict.rules").graph(GraphKind.AR);

    assertThat(edges(graph))
        .containsExactlyInAnyOrder(
            "E e-link A e",
            "B and and",
            "C and and",
            "and i-link A i",
            "D i-link B i",
            "C not not",
            "not i-link A i",
            "D i-link E i");
    assertThat(labels(graph, node -> node.getState() == State.ALWAYS)).containsExactly("C");
    assertThat(labels(graph, node -> node.getState() == State.NEVER)).containsExactly("D", "not");
    assertThat(graph.getEdges().stream().map(edge -> edge.getPlaces().get(0).getLine()))
        .containsExactly(6, 7, 7, 7, 8, 9, 9, 10);
  }

  @Test
  void givesAResponseTheStatusOfItsConditions() {
    Graph graph =
        Drawn.text(
                """
            form F {
              input a, b, c: text;
              require a; exclude b;
              enter sure if a selected; enter sure if c selected;
              enter dead if b selected;
              enter open if b selected; enter open if c selected;
            }""")
            .graph(GraphKind.AR);

    assertThat(labels(graph, node -> node.getKind() == NodeKind.RESPONSE))
        .containsExactly("sure", "dead", "open");
    assertThat(Stream.of("sure", "dead", "open").map(name -> node(graph, name).getState()))
        .containsExactly(State.ALWAYS, State.NEVER, State.PLAIN);
  }

  @Test
  void takesFromTheSolverWhatPropagationCannotSee() throws IOException {
    Drawn loan = Drawn.example("loan.rules");
    Node guardian = node(loan.graph(GraphKind.AR), "guardian");

    assertThat(guardian.getState()).isEqualTo(State.NEVER);
    assertThat(guardian.getAlarm()).isEqualTo(Alarm.WARNING);
    assertThat(loan.picture(Request.of(GraphKind.AR).trying(guardian.getId())).message())
        .contains("contradict");
  }

  @Test
  void drawsBothKindsOfFlowWithTheirTokens() throws IOException {
    Graph graph = Drawn.example("cash-machine.rules").graph(GraphKind.DATAFLOW);

    assertThat(labels(graph, node -> node.getKind() == NodeKind.BUBBLE))
        .containsExactly("Teller", "Ledger");
    assertThat(edges(graph))
        .contains("Customer consumable Teller Request", "Ledger persistent Teller Balance");
    assertThat(graph.getEdges())
        .map(Edge::getDetail)
        .containsExactly("[70, 60]", "", "", "[100]", "[100]");
  }

  @Test
  void showsNoStatusWhereThereIsNoValidState() {
    Graph graph = Drawn.text("form F { input a: text; require a; exclude a; }").graph(GraphKind.AR);

    assertThat(graph.getNote()).contains("contradict");
    assertThat(node(graph, "a").getState()).isEqualTo(State.PLAIN);
  }

  @Test
  void gathersTheLinksOfALargeGroupOnlyForPeople() {
    Drawn form = Drawn.text("form F { menu m { a, b, c, d, e } allow only 1 option from m; }");
    Graph forPrograms =
        Diagrams.graph(form.diagnosis(), GraphKind.AR, Audience.PROGRAM, Budget.STANDARD);

    assertThat(edges(forPrograms)).filteredOn(edge -> edge.contains("e-link")).hasSize(10);
    assertThat(edges(form.graph(GraphKind.AR)))
        .filteredOn(edge -> edge.contains("e-link at most one"))
        .hasSize(5);
  }

  @Test
  void keepsIdsDistinctAndUnmovedByOtherRules() {
    String rules =
        "input `a b`, a_20b, `é`, c: text; require c if (`a b`, a_20b) selected; require `é` if (`a b`, a_20b) selected; }";
    List<String> before = ids(Drawn.text("form F { " + rules));
    List<String> after =
        ids(Drawn.text("form F { input z: text; require z if (c, `é`) selected; " + rules));

    assertThat(before).doesNotHaveDuplicates().allMatch(id -> id.matches("[a-z][\\w.-]*"));
    assertThat(after).containsAll(before);
  }

  @Test
  void drawsFigure18() throws IOException {
    Drawn form = Drawn.example("let-order.rules");
    Graph graph = form.graph(Diagrams.kinds(form.diagnosis().block()).get(0));

    assertThat(edges(graph).stream().map(edge -> edge.replace(" dependency ", ">")))
        .containsExactlyInAnyOrder(
            "x>y 1", "z>y 1", "x>z 2", "r>z 2", "v>w 3", "z>w 3", "x>v 4", "y>v 4", "u>v 4",
            "z>u 5", "t>u 5", "r>t 6");
    assertThat(graph.getEdges())
        .allSatisfy(
            edge -> assertThat(edge.getFrom().getDetail()).isLessThan(edge.getTo().getDetail()));
  }

  @Test
  void marksACycleButNotWhatItFeeds() {
    Graph graph =
        Drawn.text(
                "form F { input w: integer; let x be w - y; let y be x - 5; let z be y; let v be w; }")
            .graph(GraphKind.DEPENDENCIES);

    assertThat(Graphs.elements(graph).filter(Element::isCyclic).map(Drawn::spell))
        .containsExactlyInAnyOrder("x", "y", "y dependency x 1", "x dependency y 2");
    assertThat(labels(graph, node -> !node.getDetail().isEmpty())).containsExactly("v");
  }

  @Test
  void ordersAPackageThroughRecursiveFunctions() {
    Graph graph =
        Drawn.text(
                """
            package P {
              input n: integer;
              result = even(n);
              even(k: integer): boolean = if k <= 0 then true else odd(k - 1);
              odd(k: integer): boolean = if k <= floor-value then false else even(k - 1);
              floor-value = 0;
            }""")
            .graph(GraphKind.DEPENDENCIES);

    assertThat(Graphs.elements(graph).filter(Element::isCyclic)).isEmpty();
    assertThat(node(graph, "floor-value").getDetail()).isEqualTo("step 1");
    assertThat(node(graph, "result").getDetail()).isEqualTo("step 2");
    assertThat(edges(graph)).contains("n dependency result 1", "odd dependency even");
  }

  private static final String GROUPS =
      """
      form F {
        input many: boolean;
        input usual: integer;
        section s shown if many selected { input note: text; }
        repeat cars in 1.. shown if many selected {
          input miles: integer = usual;
          warn if miles > 9 message "Far?";
        }
        let total be sum([car.miles for car in cars]);
      }""";

  @Test
  void drawsSectionsEntriesAndWarnings() {
    Graph graph = Drawn.text(GROUPS).graph(GraphKind.AR);

    assertThat(edges(graph))
        .contains(
            "note i-link many i",
            "many i-link cars[1] i",
            "cars[2] i-link cars[1] i",
            "cars[2].miles i-link cars[2] i",
            "and or warn: Far?");
    assertThat(labels(graph, node -> true))
        .contains("more cars")
        .noneMatch(label -> label.contains("..."));
  }

  @Test
  void whatCanNeverBeSelectedInAGroupIsCrossedOutInEachEntry() {
    Graph graph =
        Drawn.text(
                "form F { repeat r in 1..2 { input n: integer in 0..9; input a: text shown if n > 9; require n; } }")
            .graph(GraphKind.AR);

    assertThat(labels(graph, node -> node.getState() == State.NEVER))
        .containsExactly("r[1].a", "r[2].a");
    assertThat(labels(graph, node -> node.getState() == State.ALWAYS))
        .containsExactly("r[1]", "r[1].n");
  }

  @Test
  void whatReadsAGroupDependsOnItsEntries() {
    Graph graph = Drawn.text(GROUPS).graph(GraphKind.DEPENDENCIES);

    assertThat(edges(graph))
        .contains(
            "many dependency note shown if",
            "many dependency cars[1] shown if",
            "cars[1] dependency cars[1].miles",
            "usual dependency cars[1].miles default",
            "cars[2].miles dependency total 1")
        .doesNotHaveDuplicates();
    assertThat(labels(graph, node -> true))
        .allMatch(label -> label.matches("many|usual|note|total|cars\\[\\d](.miles)?"));
  }

  @Test
  void drawsComputedTablesAndCallsOfPackages() {
    String text =
        """
        package Tax { input income, rent: decimal; half(x: decimal): decimal = x / 2; due = half(income) - rent; }
        package P {
          input pay, rent, base: decimal;
          requires pay >= rent;
          limit = 10;
          table fee(x: decimal): decimal { ..limit -> base; otherwise -> x; }
          net "Net pay" = fee(pay) - Tax(income = pay).due - Tax(income = 0).due;
          ensures this(pay = pay).net = net;
        }""";
    Graph graph = Drawn.of(Drawn.read(text), 1).graph(GraphKind.DEPENDENCIES);

    assertThat(edges(graph))
        .containsExactlyInAnyOrder(
            "limit dependency fee",
            "base dependency fee",
            "fee dependency net 2",
            "pay dependency net 2",
            "rent dependency net 2",
            "Tax dependency net 2");
    assertThat(graph.getNodes()).hasSize(7);
    assertThat(node(graph, "net").getTooltip()).contains("\nNet pay\n");
    assertThat(node(graph, "rent").getTooltip()).contains("requires pay >= rent");
  }

  @Test
  void drawsTheFactorialTree() throws IOException {
    Graph graph = Drawn.example("factorial.rules").graph(GraphKind.TREE);

    assertThat(graph.getNodes().stream().map(node -> node.getKind() + " " + node.getCaption()))
        .containsExactly(
            "or-node f = factorial(n)",
            "primitive f = one()",
            "and-node f = step(n)",
            "primitive m = pred(n)",
            "call g = factorial(m)",
            "primitive f = times(n, g)");
    assertThat(edges(graph))
        .containsExactly(
            "factorial child one n = 0",
            "factorial child step n > 0",
            "step child pred",
            "step child factorial",
            "step child times",
            "factorial call factorial");
  }

  @Test
  void showsTheStateOfProofOnlyOnceItIsKnown() throws IOException {
    Drawn right = Drawn.example("factorial.rules");
    Drawn wrong = Drawn.text(right.document().source().text().replace("r = a * b", "r = a + b"));
    Diagnosis unchecked = new Diagnosis(right.diagnosis().block(), List.of(), false);

    assertThat(node(right.graph(GraphKind.TREE), "factorial").getState()).isEqualTo(State.PROVED);
    assertThat(node(wrong.graph(GraphKind.TREE), "factorial").getState()).isEqualTo(State.FAILED);
    assertThat(
            Diagrams.graph(unchecked, GraphKind.TREE, Audience.PERSON, Budget.STANDARD).getNodes())
        .allMatch(node -> node.getState() == State.PLAIN);
  }

  @Test
  void drawsAnIllegalTreeWithItsAlarm() throws IOException {
    String text = Drawn.example("factorial.rules").document().source().text();
    Graph graph = Drawn.text(text.replace("times(n, g);", "times(n, h);")).graph(GraphKind.TREE);

    assertThat(graph.getNodes()).hasSize(6);
    assertThat(labels(graph, node -> node.getAlarm() == Alarm.ERROR)).contains("times");
  }

  @Test
  void drawsWhatStatementsReadAndChange() throws IOException {
    Graph graph = Drawn.example("family.rules").graph(GraphKind.DEPENDENCIES);

    assertThat(edges(graph))
        .containsExactly(
            "fatherof dependency brotherof 1",
            "brotherof deletion brotherof 2",
            "fatherof dependency nooffspring 3",
            "fatherof absence nooffspring 3");
    assertThat(labels(graph, node -> node.getKind() == NodeKind.INPUT)).containsExactly("fatherof");
  }

  private static List<String> ids(Drawn form) {
    return Graphs.elements(form.graph(GraphKind.AR)).map(Element::getId).toList();
  }
}
