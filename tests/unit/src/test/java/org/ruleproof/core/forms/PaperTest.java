package org.ruleproof.core.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.ar.ActionResponse;
import org.ruleproof.core.forms.model.DependencyGraph;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Num;
import org.ruleproof.io.files.FileAccess;
import org.ruleproof.language.RuleReader;
import org.ruleproof.testing.Checkout;
import org.ruleproof.testing.Uncached;

/** The figures and examples of Lafuente's paper. */
class PaperTest {
  @Test
  void hiddenConflictGivesFigure10() throws IOException {
    ActionResponse graph = new ActionResponse(example("hidden-conflict.rules"));
    List<String> labels = graph.nodes().stream().map(ActionResponse.Node::label).toList();
    assertThat(labels).containsExactly("A", "B", "C", "D", "E", "AND", "NOT");
    assertThat(
            graph
                .graph()
                .edges()
                .map(e -> labels.get(e.from()) + " " + e.kind().id() + " " + labels.get(e.to())))
        .containsExactlyInAnyOrder(
            "E e-link A",
            "B and AND",
            "C and AND",
            "AND i-link A",
            "D i-link B",
            "C not NOT",
            "NOT i-link A",
            "D i-link E");
    assertThat(graph.graph().fixed()).containsExactly(2 * labels.indexOf("C") + 1);
  }

  @Test
  void letOrderGivesFigure18() throws IOException {
    Form form = example("let-order.rules");
    DependencyGraph graph = form.dependencies();
    assertThat(graph.edges().stream().map(edge -> edge.used().name() + edge.user().name()))
        .containsExactlyInAnyOrder(
            "xy", "zy", "xz", "rz", "vw", "zw", "xv", "yv", "uv", "zu", "tu", "rt");
    Map<String, String> recomp =
        Map.of(
            "r", "tuvwyz", "t", "uvw", "x", "uvwyz", "z", "uvwy", "y", "vw", "u", "vw", "v", "w",
            "w", "");
    recomp.forEach(
        (changed, stale) ->
            assertThat(
                    graph.recomp(List.of(named(form, changed))).stream()
                        .map(Variable::name)
                        .sorted()
                        .collect(Collectors.joining()))
                .isEqualTo(stale));
    assertThat(numbers(form, graph.rulesToProcess(List.of(named(form, "x"), named(form, "u")))))
        .containsExactly(2, 1, 5, 4, 3);
  }

  @Test
  void example1IsProcessedInTheOrder231() {
    Form form =
        RandomForms.read(
            "form F { input x: integer; let v be y + z; let y be x + 5; let z be x + y; }");
    Variable x = named(form, "x");
    assertThat(numbers(form, form.dependencies().rulesToProcess(List.of(x))))
        .containsExactly(2, 3, 1);
    State before = State.of(form, Map.of(x, Num.ZERO), Budget.STANDARD);
    assertThat(values(before, "y", "z", "v")).containsExactly("5", "5", "10");
    assertThat(values(before.with(Map.of(x, Num.of(3))), "y", "z", "v"))
        .containsExactly("8", "11", "19");
  }

  @Test
  void example2IsACycle() {
    String text = "form F { input w: integer; let x be w - y; let y be x - 5; }";
    Document document =
        new RuleReader(FileAccess.DISK, Budget.STANDARD).open(Path.of("t.rules"), text).document();
    assertThat(Uncached.findings(document).stream().map(Finding::message))
        .containsExactly("`x` depends on itself: `x` -> `y` -> `x`");
  }

  private static Form example(String name) throws IOException {
    return RandomForms.read(Files.readString(Checkout.example(name)));
  }

  private static Variable named(Form form, String name) {
    return form.variables().stream().filter(v -> v.name().equals(name)).findFirst().orElseThrow();
  }

  private static Stream<Integer> numbers(Form form, List<Rule> rules) {
    return rules.stream().map(rule -> form.rules().indexOf(rule) + 1);
  }

  private static Stream<String> values(State state, String... names) {
    return Stream.of(names).map(name -> state.value(named(state.form(), name)).toString());
  }
}
