package org.ruleproof.core.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Severity;
import org.ruleproof.core.forms.ar.AlgorithmA;
import org.ruleproof.core.forms.ar.AlgorithmB;
import org.ruleproof.core.forms.ar.ArGraph;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.testing.Checkout;
import org.ruleproof.testing.Uncached;
import org.ruleproof.workspace.Workspace;

/** What an editor shows before the solver has run, and what it must leave to the solver. */
class FastPassTest {
  @Test
  void thePapersExamplesNeedNoSolver() throws IOException {
    String figure10 = Files.readString(Checkout.example("hidden-conflict.rules"));
    assertThat(fast(read(figure10))).containsExactly("never-selected D");
    assertThat(fast(read(figure10.replace("require C;", "require C; terminate if D selected;"))))
        .containsExactly("never-selected D", "cannot-terminate ");
    assertThat(fast(read(figure10.replace("require C;", "require C; exclude C;"))))
        .singleElement()
        .asString()
        .startsWith("inconsistent");
    assertThat(fast(form("input w: integer; let x be w - y; let y be x - 5;")))
        .containsExactly("cycle x");
  }

  @Test
  void aFindingGainsItsCausesFromTheSolver() throws IOException {
    Document document = read(Files.readString(Checkout.example("hidden-conflict.rules")));
    List<Finding> both = new ArrayList<>(document.quickFindings());
    both.addAll(document.parts().get(0).deepFindings(CheckOptions.STANDARD));
    assertThat(document.presentable(both)).isEqualTo(Uncached.findings(document));
    assertThat(document.basicFindings()).isEmpty();
  }

  @Test
  void aContradictionStopsNoCommand() {
    Document document = form("input a: signal; require a; exclude a;");
    assertThat(fast(document)).containsExactly("inconsistent F");
    assertThat(document.parts().get(0).blockers()).isEmpty();
  }

  @Test
  void aFormThatMayBeInconsistentGetsNoOtherFinding() {
    String dead = "input x, y: signal; exclude x if y selected; require y;";
    String age = "input age: integer; require age; require age > 17;";
    assertThat(fast(form(dead + age))).containsExactly("never-selected x");
    Document impossible = form(dead + age + "require age < 3;");
    assertThat(fast(impossible)).isEmpty();
    assertThat(full(impossible)).containsExactly("inconsistent F");
  }

  @Test
  void anOptionWaitsUntilItsMenuIsKnownToBeLive() {
    String menu = "input y: signal; require y; menu m { p, q } exclude p if y selected;";
    assertThat(fast(form(menu))).containsExactly("never-selected m.p");
    Document dead = form(menu + "require count(m) > 1 if m selected;");
    assertThat(fast(dead)).isEmpty();
    assertThat(full(dead)).contains("never-selected m").doesNotContain("never-selected m.p");
  }

  @Test
  void aTerminateWaitsUntilItIsKnownWhetherAnotherCanApply() {
    String stuck = "input a: signal; input n: integer; exclude a; terminate if a selected;";
    assertThat(form(stuck + "terminate if n > 3;").quickFindings().stream().map(Finding::severity))
        .containsExactly(Severity.WARNING);
    assertThat(form(stuck + "terminate if n > 3 and n < 2;").quickFindings()).isEmpty();
  }

  @Test
  void aStateThatNeedsJavaProvesNothing() {
    Document document =
        read(
            """
            package P { external f(integer): integer; }
            form F uses P {
              input x, y: signal;
              exclude x if y selected;
              require y;
              require not (f(1) = f(1));
            }
            """);
    assertThat(fast(document)).isEmpty();
    assertThat(full(document)).contains("inconsistent F");
  }

  @Test
  void probingStopsAfterItsSteps() {
    ArGraph.Builder fan = new ArGraph.Builder();
    int[] nodes = IntStream.range(0, 2000).map(i -> fan.node()).toArray();
    fan.excludeEachOther(nodes);
    AlgorithmA q = new AlgorithmA(fan.build());
    assertThat(AlgorithmB.probe(q, nodes, Cancellation.NEVER, 50_000)).isTrue();
    assertThat(q.steps()).isBetween(50_000L, 60_000L);
    assertThat(Arrays.stream(nodes).map(q::status)).containsOnly((int) ArGraph.EITHER);
  }

  @Test
  void aBlockWithAnErrorGetsOnlyThat() {
    assertThat(fast(form("input a: signal; require a; exclude a; require b;")))
        .singleElement()
        .asString()
        .startsWith("unknown-name");
  }

  private static Document form(String body) {
    return read("form F { " + body + " }");
  }

  private static Document read(String text) {
    return Workspace.STANDARD.open(Path.of("fast.rules"), text).document();
  }

  private static List<String> fast(Document document) {
    return brief(document.quickFindings());
  }

  private static List<String> full(Document document) {
    return brief(Uncached.findings(document));
  }

  private static List<String> brief(List<Finding> findings) {
    return findings.stream().map(each -> each.code().id() + " " + each.subject()).toList();
  }
}
