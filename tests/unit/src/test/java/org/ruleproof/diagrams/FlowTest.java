package org.ruleproof.diagrams;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ruleproof.core.findings.Code;
import org.ruleproof.diagrams.browsing.Picture;
import org.ruleproof.diagrams.browsing.Request;
import org.ruleproof.diagrams.graph.Alarm;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.State;
import org.ruleproof.testing.Workbooks;

class FlowTest {
  @TempDir Path folder;

  @Test
  void questionsStandInOrderInTheirSectionsWithWhatShowsThem() {
    Drawn form =
        Drawn.text(
            """
            form F {
              input age "Your age": integer;
              let adult be age >= 18;
              section car "Your car" shown if adult {
                menu fuel { petrol, electric shown if age < 70 }
                repeat drivers in 1..3 shown if petrol {
                  input name: text;
                  input licence: text shown if name selected;
                }
              }
              attention send;
            }""");

    Graph flow = form.graph(GraphKind.FLOW);

    assertThat(Diagrams.kinds(form.diagnosis().block()).get(0)).isEqualTo(GraphKind.FLOW);
    assertThat(rows(flow))
        .containsExactly(
            "age: Your age",
            "car: Your car | if adult",
            "  fuel | electric if age < 70",
            "  drivers | repeats 1..3 if petrol",
            "    name",
            "    licence | if name selected",
            "send");
    assertThat(Drawn.edges(flow))
        .containsExactlyInAnyOrder(
            "age condition car if adult",
            "age condition fuel if age < 70",
            "fuel condition drivers if petrol",
            "drivers.name condition drivers.licence if name selected");
  }

  @Test
  void aClaimAboutALetPutsNoBadgeOnTheQuestionsBehindIt() {
    Drawn form =
        Drawn.text(
            "form F { input a, b: integer shown if c; input c: boolean; let t be a + b;\nensures t < 5; }");

    assertThat(form.finding(Code.ASSERTION_FAILS).place().line()).isEqualTo(2);
    Picture flow = form.picture(Request.of(GraphKind.FLOW));
    assertThat(flow.graph().getNodes()).allMatch(node -> node.getAlarm() == Alarm.NONE);
    assertThat(flow.message()).isEqualTo("No node bears the finding on line 2.");
  }

  @Test
  void allThatLiesInADeadSectionIsCrossedOut() {
    Drawn form =
        Drawn.text(
            "form F { input age: integer in 18..; section minor shown if age < 18 { input guardian: text; } }");

    assertThat(
            Drawn.labels(
                form.picture(Request.of(GraphKind.FLOW)).graph(),
                node -> node.getState() == State.NEVER))
        .containsExactly("minor", "guardian");
  }

  @Test
  void aWorkbookHasEveryRowAndTheFindingsInItsCells() throws IOException {
    String sheets =
        """
        # survey
        type        | name  | label | relevant      | calculation
        integer     | age   | Age?  |               |
        calculate   | twice |       |               | ${age} * 2
        begin group | old   | Old   | ${twice} > 99 |
        note        | never | No    | ${age} < 5    |
        end group   |       |       |               |
        """;

    Graph flow =
        Drawn.file(Files.write(folder.resolve("w.xlsx"), Workbooks.xlsx(sheets)))
            .graph(GraphKind.FLOW);

    assertThat(rows(flow))
        .containsExactly(
            "age: Age?", "twice", "old: Old | if twice > 99", "  never: No | if age < 5");
    assertThat(Drawn.edges(flow))
        .containsExactly("twice condition old if twice > 99", "age condition never if age < 5");
    assertThat(Drawn.labels(flow, node -> node.getAlarm() == Alarm.WARNING))
        .containsExactly("never");
  }

  private static List<String> rows(Graph flow) {
    return flow.getNodes().stream()
        .map(
            node ->
                "  "
                        .repeat(
                            (int)
                                Stream.iterate(node.getParent(), Objects::nonNull, Node::getParent)
                                    .count())
                    + node.getCaption()
                    + (node.getDetail().isEmpty() ? "" : " | " + node.getDetail()))
        .toList();
  }
}
