package org.ruleproof.diagrams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ruleproof.diagrams.Drawn.labels;
import static org.ruleproof.diagrams.Drawn.lit;
import static org.ruleproof.diagrams.Drawn.node;

import java.io.IOException;
import java.util.List;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.diagrams.browsing.Browser;
import org.ruleproof.diagrams.browsing.Focus;
import org.ruleproof.diagrams.browsing.Picture;
import org.ruleproof.diagrams.browsing.Request;
import org.ruleproof.diagrams.browsing.Run;
import org.ruleproof.diagrams.builders.Diagnosis;
import org.ruleproof.diagrams.formats.Svg;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.State;

class BrowserTest {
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
    Picture plain = browser.picture(form, AR, Budget.STANDARD);

    Picture tried =
        browser.picture(form, AR.trying(node(plain.graph(), "B").getId()), Budget.STANDARD);

    assertThat(tried.layout()).isSameAs(plain.layout());
    assertThat(EcoreUtil.equals(browser.picture(form, AR, Budget.STANDARD).graph(), plain.graph()))
        .isTrue();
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
  void aFindingLightsUpTheRulesThatCauseIt() {
    Drawn form =
        Drawn.text(
            """
            form F {
              input a, b, c, z: text;
              require b if a selected; require z if a selected;
              exclude b if c selected; require c;
            }""");
    Finding dead =
        form.diagnosis().findings().stream()
            .filter(found -> found.subject().equals("a"))
            .findFirst()
            .orElseThrow();

    assertThat(lit(form.picture(AR.focusing(new Focus.OnFinding(dead)))))
        .containsExactlyInAnyOrder("a", "b", "c", "a i-link b i", "c e-link b e");
    assertThat(new FindingPictures(form.document(), form.diagnosis().findings()).scene(dead))
        .map(Svg::of)
        .get(InstanceOfAssertFactories.STRING)
        .startsWith("<svg ")
        .contains(">c</text>")
        .doesNotContain(">z</text>");
  }

  @Test
  void aFailingTraceIsSteppedWithItsTokens() throws IOException {
    Drawn diagram = Drawn.example("cash-machine.rules");
    Run race = Run.through(diagram.finding(Code.INVARIANT_FAILS).trace());
    Request request = Request.of(GraphKind.DATAFLOW);
    Browser browser = new Browser();

    Picture end = browser.picture(diagram.diagnosis(), request.running(race), Budget.STANDARD);
    Picture before =
        browser.picture(diagram.diagnosis(), request.running(race.moved(-1)), Budget.STANDARD);

    assertThat(end.graph().getEdges())
        .map(Edge::getDetail)
        .containsExactly("", "[70, 60]", "[70, 60]", "[100]", "[100]");
    assertThat(end.message()).startsWith("Step 4 of 4: Teller writes").contains("invariant");
    assertThat(node(before.graph(), "Teller").getState()).isEqualTo(State.WORKING);
    assertThat(before.firings()).map(Picture.Firing::step).hasSize(2).contains(race.steps().get(3));
    assertThat(before.layout()).isSameAs(end.layout());
  }

  @Test
  void aRunThatAnEditHasMadeImpossibleSaysSo() throws IOException {
    Request stale =
        Request.of(GraphKind.DATAFLOW).running(Run.through(List.of("Teller reads Request = 1")));

    assertThat(Drawn.example("cash-machine.rules").picture(stale).message())
        .isEqualTo("The rules no longer allow step 1 of this run.");
  }

  @Test
  void aCycleLightsUpItsLoop() {
    Drawn form =
        Drawn.text(
            "form F { input w: integer; let x be y; let y be x; let p be q; let q be p; let v be w; }");
    Focus cycle = new Focus.OnFinding(form.finding(Code.CYCLE));

    assertThat(lit(form.picture(Request.of(GraphKind.DEPENDENCIES).focusing(cycle))))
        .containsExactlyInAnyOrder("x", "y", "y dependency x 1", "x dependency y 2");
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
  void subtreesFoldAndUnfold() throws IOException {
    Drawn program = Drawn.example("factorial.rules");
    Request folded =
        Request.of(GraphKind.TREE).folding(node(program.graph(GraphKind.TREE), "step").getId());
    Graph shown = program.picture(folded).graph();

    assertThat(labels(shown, node -> true)).containsExactly("factorial", "one", "step");
    assertThat(node(shown, "step").getHidden()).isEqualTo(3);
    assertThat(program.picture(folded.folding(node(shown, "step").getId())).graph().getNodes())
        .hasSize(6);
  }

  @Test
  void aFoldedMenuKeepsTheOptionsThatRulesUse() throws IOException {
    Drawn form = Drawn.example("responses.rules");
    Request folded = AR.folding(node(form.graph(GraphKind.AR), "B").getId());

    assertThat(labels(form.picture(folded).graph(), node -> node.getLabel().startsWith("B")))
        .containsExactly("B", "B.B2");
  }

  @Test
  void aLargeGraphIsShownAroundTheSelection() {
    Diagnosis chain =
        new Diagnosis(Drawn.read(Drawn.chain(5000)).parts().get(0).block(), List.of(), false);
    Browser browser = new Browser();

    Picture found =
        browser.picture(chain, AR.focusing(new Focus.Search("A250", 0)), Budget.STANDARD);
    Node edge = node(found.graph(), "a252");
    Picture clicked = browser.picture(chain, found.clicked(AR, edge, false), Budget.STANDARD);
    Picture travelled = browser.picture(chain, found.clicked(AR, edge, true), Budget.STANDARD);

    assertThat(labels(found.graph(), node -> true))
        .containsExactly("a248", "a249", "a250", "a251", "a252");
    assertThat(found.message()).isEqualTo("a250: match 1 of 11. Showing 5 of 5,000 nodes.");
    assertThat(edge.getHidden()).isEqualTo(1);
    assertThat(clicked.layout()).isSameAs(found.layout());
    assertThat(labels(travelled.graph(), node -> true))
        .containsExactly("a250", "a251", "a252", "a253", "a254");
  }

  private static Request click(Drawn block, Request before, String label) {
    Picture picture = block.picture(before);
    return picture.clicked(before, node(picture.graph(), label), false);
  }
}
