package org.ruleproof.diagrams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ruleproof.diagrams.Drawn.labels;
import static org.ruleproof.diagrams.Drawn.lit;
import static org.ruleproof.diagrams.Drawn.node;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Num;
import org.ruleproof.diagrams.browsing.Browser;
import org.ruleproof.diagrams.browsing.Focus;
import org.ruleproof.diagrams.browsing.Picture;
import org.ruleproof.diagrams.browsing.Request;
import org.ruleproof.diagrams.browsing.Run;
import org.ruleproof.diagrams.builders.Diagnosis;
import org.ruleproof.diagrams.builders.RunValues;
import org.ruleproof.diagrams.drawing.Room;
import org.ruleproof.diagrams.folding.GraphScope;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.State;
import org.ruleproof.testing.Checkout;

class BrowserTest {
  private static final Room PANE = new Room(490, 500, true);
  private static final Request AR = Request.of(GraphKind.AR);

  @Test
  void anItemIsTriedSelectedThenUnselectedThenLeftAlone() throws IOException {
    Drawn form = Drawn.example("hidden-conflict.rules");
    Request selected = click(form, AR, "B");
    Request unselected = click(form, selected, "B");

    assertThat(form.picture(selected).message())
        .isEqualTo("With B selected: A must be selected; D, E cannot be selected.");
    assertThat(node(form.picture(selected).graph(), "E").getState()).isEqualTo(State.NEVER);
    assertThat(form.picture(unselected).message())
        .isEqualTo("With B unselected: D cannot be selected.");
    assertThat(click(form, unselected, "B").trials()).isEmpty();
  }

  @Test
  void aTrialThatFailsSaysSo() throws IOException {
    Drawn form = Drawn.example("hidden-conflict.rules");

    assertThat(form.picture(click(form, AR, "D")).message())
        .isEqualTo("With D selected: the rules contradict each other.");
    assertThat(form.picture(click(form, click(form, AR, "A"), "E")).message())
        .contains("contradict");
  }

  @Test
  void aTrialMovesNothingAndLeavesNoTrace() throws IOException {
    Diagnosis form = Drawn.example("hidden-conflict.rules").diagnosis();
    Browser browser = new Browser();
    Picture plain = browser.picture(form, AR, PANE, Budget.STANDARD);

    Picture tried =
        browser.picture(form, AR.trying(node(plain.graph(), "B").getId()), PANE, Budget.STANDARD);

    assertThat(tried.layout()).isSameAs(plain.layout());
    assertThat(
            EcoreUtil.equals(
                browser.picture(form, AR, PANE, Budget.STANDARD).graph(), plain.graph()))
        .isTrue();
  }

  @Test
  void aSmallGraphShrinksALittleRatherThanLoseItsNumbers() throws IOException {
    Picture picture =
        new Browser()
            .picture(
                Drawn.example("let-order.rules").diagnosis(),
                Request.of(GraphKind.DEPENDENCIES),
                PANE,
                Budget.STANDARD);

    assertThat(node(picture.graph(), "w").getDetail()).isEqualTo("step 6");
  }

  @Test
  void aVariableShowsWhatItRecomputes() throws IOException {
    Drawn form = Drawn.example("let-order.rules");
    Picture picture = form.picture(click(form, Request.of(GraphKind.DEPENDENCIES), "x"));

    assertThat(picture.message()).isEqualTo("A change of x recomputes z, y, u, v, w.");
    assertThat(lit(picture))
        .contains("z dependency u 5")
        .doesNotContain("t", "r", "t dependency u 5");
  }

  @Test
  void aFailingTraceIsSteppedWithItsTokens() throws IOException {
    Drawn diagram = Drawn.example("cash-machine.rules");
    Run race = Run.through(diagram.finding(Code.INVARIANT_FAILS).trace(), 0);
    Request request = Request.of(GraphKind.DATAFLOW);
    Browser browser = new Browser();

    Picture end =
        browser.picture(diagram.diagnosis(), request.running(race), PANE, Budget.STANDARD);
    Picture before =
        browser.picture(
            diagram.diagnosis(), request.running(race.moved(-1)), PANE, Budget.STANDARD);

    assertThat(end.graph().getEdges())
        .map(Edge::getDetail)
        .containsExactly("", "[70, 60]", "[70, 60]", "[100]", "[100]");
    assertThat(end.message()).startsWith("Step 4 of 4: Teller writes").contains("invariant");
    assertThat(node(before.graph(), "Teller").getState()).isEqualTo(State.WORKING);
    assertThat(before.firings()).map(Picture.Firing::step).hasSize(2).contains(race.steps().get(3));
    assertThat(before.layout()).isSameAs(end.layout());
  }

  @Test
  void aLoopIsSteppedRoundWithItsStores() {
    Drawn diagram =
        Drawn.text(
            """
            dataflow D {
              store n[i in 1..2]: integer = 0;
              bubble P[i in 1..2] { atomic when true if i = 2 then n[i]' = n[i] mod 2 + 1; }
              eventually n[1] = 1;
            }""");
    Request end = Request.of(GraphKind.DATAFLOW).explaining(diagram.finding(Code.ASSERTION_FAILS));
    assertThat(diagram.picture(end).message())
        .startsWith("Step 3 of 3 (steps 2 to 3 repeat for ever)");
    assertThat(node(diagram.picture(end).graph(), "n").getDetail()).isEqualTo("0, 1");

    Picture again = diagram.picture(end.running(end.run().taking(end.run().next().orElseThrow())));
    assertThat(again.message()).startsWith("Step 2 of 3");
    assertThat(node(again.graph(), "n").getDetail()).isEqualTo("0, 2");
  }

  @Test
  void aFamilyOfAnySizeIsDrawnWithItsStoreInSight() {
    for (int size : new int[] {0, 1, 2, 4, 7, 9, 12, 40}) {
      Drawn diagram =
          Drawn.text(
              """
              dataflow D {
                N = %s;
                store n: integer = 0;
                flow own[i in 1..N]: signal from P[i] to P[i];
                flow ring[i in 1..N]: signal from P[i] to P[i mod N + 1];
                flow shared: signal from P to Q;
                bubble P[i in 1..N] { when +own[i] then ring[i]' = () and shared' = () and n' = 1; }
                bubble Q { when +shared if n = 1 then true; }
              }"""
                  .formatted(size));
      assertThat(node(diagram.picture(Request.of(GraphKind.DATAFLOW)).graph(), "n").getDetail())
          .isEqualTo("0");
    }
  }

  @Test
  void aRunThatAnEditHasMadeImpossibleSaysSo() throws IOException {
    Request stale =
        Request.of(GraphKind.DATAFLOW).running(Run.through(List.of("Teller reads Request = 1"), 0));

    assertThat(Drawn.example("cash-machine.rules").picture(stale).message())
        .isEqualTo("The rules no longer allow step 1 of this run.");
  }

  @Test
  void theCaretSelectsWhatIsWrittenThere() throws IOException {
    Drawn form = Drawn.example("hidden-conflict.rules");
    Source source = form.document().source();
    int offset = source.text().indexOf("require E if");

    Picture picture =
        form.picture(AR.focusing(new Focus.Caret(source.span(offset + 2, offset + 2))));

    assertThat(picture.emphasis().selected()).containsExactly("i-link.action.D.action.E");
  }

  @Test
  void subtreesFoldAndUnfoldByHand() throws IOException {
    Drawn program = Drawn.example("factorial.rules");
    String step = node(program.graph(GraphKind.TREE), "step").getId();
    Request tree = Request.of(GraphKind.TREE);

    Graph shown = program.picture(tree.within(GraphScope.TOP.folding(step, true))).graph();

    assertThat(labels(shown, node -> true)).containsExactly("factorial", "one", "step");
    assertThat(node(shown, "step").getSummary()).isEqualTo("3 items");
    assertThat(program.picture(tree.within(GraphScope.TOP.folding(step, false))).graph().getNodes())
        .hasSize(6);
  }

  @Test
  void aReaderGoesIntoASectionToAFindingAndBackOut() throws IOException {
    String text = Files.readString(Checkout.example("home-insurance.rules"));
    Document document =
        Drawn.read(
            text.replace("shown if tenure = mortgaged", "shown if tenure = rented and buildings"));
    Diagnosis form = Drawn.of(document, 0).diagnosis();
    Browser browser = new Browser();
    Function<Request, Picture> show =
        request -> browser.picture(form, request, PANE, Budget.STANDARD);

    Picture top = show.apply(Request.of(GraphKind.FLOW));
    Picture home = show.apply(top.entered(node(top.graph(), "home")).orElseThrow());
    Picture finding = show.apply(home.entered(node(home.graph(), "lender")).orElseThrow());
    Picture back = show.apply(show.apply(finding.out()).out());

    assertThat(PANE.holds(top.layout())).isTrue();
    assertThat(node(top.graph(), "home").getSummary()).startsWith("22 questions, ");
    assertThat(home.path()).map(Picture.Crumb::name).containsExactly("HomeInsurance", "home");
    assertThat(finding.message()).startsWith("lender can never be selected.");
    assertThat(show.apply(finding.out()).layout()).isSameAs(home.layout());
    assertThat(back.layout()).isSameAs(top.layout());
    assertThat(back.selectedNode()).map(Node::getLabel).contains("home");
    assertThat(back.neighbour(0, 1)).map(Node::getLabel).contains("household");
  }

  @Test
  void theWayBackSkipsARangeThatWasNeverSeenAndTheCaretNeedsOnlyALine() {
    String sections =
        IntStream.range(0, 12)
            .mapToObj(
                i ->
                    "section s%d {\n%s}\n"
                        .formatted(i, "input a#: text;\ninput b#: text;\n".replace("#", "" + i)))
            .collect(Collectors.joining());
    Drawn form = Drawn.text("form F {\n" + sections + "}");
    Source source = form.document().source();
    int keyword = source.text().indexOf("input b11") + 2;

    Picture inside =
        new Browser()
            .picture(
                form.diagnosis(),
                Request.of(GraphKind.FLOW).focusing(new Focus.Caret(source.span(keyword, keyword))),
                PANE,
                Budget.STANDARD);

    assertThat(inside.selectedNode()).map(Node::getLabel).contains("b11");
    assertThat(inside.path()).map(Picture.Crumb::name).containsExactly("F", "s11");
  }

  @Test
  void aSearchLeadsToThePartThatHoldsItsMatch() {
    Diagnosis chain =
        new Diagnosis(Drawn.read(Drawn.chain(5000)).parts().get(0).block(), List.of(), false);

    Picture found =
        new Browser()
            .picture(chain, AR.focusing(new Focus.Search("A257", 0)), PANE, Budget.STANDARD);

    assertThat(found.selectedNode()).map(Node::getLabel).contains("a257");
    assertThat(found.message()).isEqualTo("a257: match 1 of 11.");
    assertThat(found.path())
        .map(Picture.Crumb::name)
        .containsExactly("Chain", "a0 … a499", "a250 … a299", "a250 … a259");
    assertThat(labels(found.graph(), node -> node.getHidden() > 0)).containsExactly("a250", "a259");
  }

  @Test
  void aSubtreeIsShownWithTheNeighboursThatItReadsWhichLeadHome() {
    Drawn rules = Drawn.text("package P { input a, b: integer; x = a + b; y = x + 1; z = y + a; }");
    Request top = Request.of(GraphKind.DEPENDENCIES);

    Picture inside =
        rules.picture(
            top.within(GraphScope.inside(node(rules.graph(GraphKind.DEPENDENCIES), "y").getId())));

    assertThat(labels(inside.graph(), node -> !node.isOutside())).containsExactly("y", "x", "b");
    assertThat(labels(inside.graph(), Node::isOutside)).containsExactlyInAnyOrder("a", "z");
    assertThat(rules.picture(inside.entered(node(inside.graph(), "a")).orElseThrow()).path())
        .hasSize(1);
  }

  @Test
  void aPackageShowsTheValuesOfARunAndKeepsThoseOfACounterexample() {
    Drawn rules =
        Drawn.text(
            "package P { input a, b: integer in 0..9; twice = 2 * a; sum = twice + b; share = 6 div (a - 4); }");
    Request graph = Request.of(GraphKind.DEPENDENCIES);

    Picture run = rules.picture(graph.showing(new RunValues("a test", Map.of("a", Num.of(7)))));
    Picture afterwards =
        rules.picture(rules.explaining(rules.finding(Code.DIVISION_BY_ZERO)).out());

    assertThat(run.graph().getNodes())
        .map(node -> node.getLabel() + "=" + node.getValue())
        .containsExactlyInAnyOrder("a=7", "b=", "twice=14", "sum=", "share=2");
    assertThat(node(afterwards.graph(), "twice").getValue()).isEqualTo("8");
    assertThat(node(afterwards.graph(), "share").getValue()).isEmpty();
    assertThat(afterwards.message())
        .isEqualTo("The values are those of the counterexample on line 1.");
  }

  private static Request click(Drawn block, Request before, String label) {
    Picture picture = block.picture(before);
    return picture.clicked(before, node(picture.graph(), label));
  }
}
