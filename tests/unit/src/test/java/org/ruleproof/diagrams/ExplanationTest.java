package org.ruleproof.diagrams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.ruleproof.diagrams.Drawn.labels;
import static org.ruleproof.diagrams.Drawn.node;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Severity;
import org.ruleproof.core.forms.RandomForms;
import org.ruleproof.core.forms.groups.RandomGroupForm;
import org.ruleproof.diagrams.browsing.FindingPictures;
import org.ruleproof.diagrams.browsing.Picture;
import org.ruleproof.diagrams.browsing.Request;
import org.ruleproof.diagrams.drawing.Legend;
import org.ruleproof.diagrams.formats.Svg;
import org.ruleproof.diagrams.graph.Alarm;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;
import org.ruleproof.diagrams.model.Graphs;
import org.ruleproof.diagrams.model.IncidentEdges;
import org.ruleproof.testing.Checkout;
import org.ruleproof.workspace.RandomRuleFile;

class ExplanationTest {
  private static final Set<Code> PROOFS =
      Set.of(Code.NEVER_SELECTED, Code.FALSE_OPTIONAL, Code.UNKNOWN_CHOICE);

  @Test
  void aProofLeadsFromItsSubjectThroughEachRuleAndShowsNothingElse() {
    Drawn form =
        Drawn.text(
            """
            form F {
              input a "Label": integer in 0..9 shown if b selected;
              input b, c, z: text;
              require z, c if b selected;
              exclude b if c selected message "No.";
              require z if a selected;
            }""");

    Graph graph = form.explaining(form.finding(Code.NEVER_SELECTED)).graph();

    assertThat(graph.getHeading()).isEqualTo("a can never be selected.");
    assertThat(arrows(graph))
        .containsExactlyInAnyOrder(
            "a -[2: input a: integer in 0..9 shown if b selected]-requires b",
            "b -[4: require z, c if b selected]-requires c",
            "c -[5: exclude b if c selected]-excludes b");
    assertThat(labels(graph, node -> node.getAlarm() != Alarm.NONE)).containsExactly("a");
  }

  @Test
  void anItemIsTiedToTheSectionThatHidesIt() {
    Drawn form =
        Drawn.text(
            """
            form F {
              input a: text;
              section s shown if a selected {
                input b: text;
              }
              exclude b if a selected;
            }""");

    assertExplained(form, form.finding(Code.NEVER_SELECTED));
  }

  @Test
  void aCounterexampleIsFollowedBackToItsInputsThroughTheCallOfAFunction() {
    String text =
        """
        package Rates {
          table rate(integer): integer { 1..9 -> 5; }
          due(n: integer): integer = rate(n);
        }
        package Fee extends Rates {
          input heads: integer in 1..9;
          input other: integer in 0..9 = 3;
          others = heads - 1;
          fee = due(others) + other;
        }""";
    Drawn rates = Drawn.of(Drawn.read(text), 0);

    Graph graph = rates.explaining(rates.finding(Code.MISSING_KEY)).graph();

    assertThat(arrows(graph))
        .containsExactlyInAnyOrder(
            "heads -[8: others = heads - 1]-dependency others",
            "others -[9: due(others)]-dependency due",
            "rate, due -[3: rate(n)]-",
            " -[2: rate(integer): integer { 1..9 -> 5]-dependency rate");
    assertThat(graph.getNodes())
        .map(Node::getValue)
        .filteredOn(value -> !value.isEmpty())
        .containsExactlyInAnyOrder("1", "0");
  }

  @Test
  void theExampleOfAFormShowsItsLetsAndTheOptionsChosen() {
    Drawn form =
        Drawn.text(
            """
            form F {
              menu extras { a, b }
              input idle: text;
              let price be 10 * count(extras);
              ensures price < 20;
            }""");

    Graph graph = form.explaining(form.finding(Code.ASSERTION_FAILS)).graph();

    assertThat(labels(graph, node -> node.getKind() != NodeKind.RULE))
        .containsExactlyInAnyOrder("extras", "price");
    assertThat(node(graph, "extras").getValue()).isEqualTo("a, b");
    assertThat(node(graph, "price").getValue()).isEqualTo("20");
  }

  @Test
  void aDivisionIsExplainedByItsDivisorAlone() {
    Drawn rules =
        Drawn.text(
            "package P { input a, b: integer; top = a + 1; bottom = b - 2; share = 2 * top / bottom; }");

    assertThat(values(rules, Code.DIVISION_BY_ZERO))
        .containsExactlyInAnyOrder("b = 2", "bottom = 0");
  }

  @Test
  void aFailedExampleShowsItsRun() {
    String test = " example \"e\" { a = 2; expect b = 5; } }";

    assertThat(
            values(
                Drawn.text("package P { input a: integer; b = 2 * a;" + test), Code.FAILED_EXAMPLE))
        .containsExactlyInAnyOrder("a = 2", "b = 4");
    assertThat(
            values(
                Drawn.text("form F { input a: integer; let b be 2 * a;" + test),
                Code.FAILED_EXAMPLE))
        .containsExactlyInAnyOrder("a = 2", "b = 4");
  }

  @Test
  void aGroupShowsHowManyEntriesTheExampleHas() {
    Drawn form =
        Drawn.text(
            "form F { repeat kids in 0..4 { input age: integer; } let fee be 100 * size(kids); ensures fee < 400; }");

    assertThat(values(form, Code.ASSERTION_FAILS))
        .containsExactlyInAnyOrder("kids = 4 entries", "fee = 400");
  }

  @Test
  void aContradictionBlamesEachOfItsRules() {
    Drawn form =
        Drawn.text(
            "form F {\ninput a, b: text;\nrequire a;\nrequire b if a selected;\nexclude b;\n}");

    Graph graph = form.explaining(form.finding(Code.INCONSISTENT)).graph();

    assertThat(labels(graph, node -> node.getAlarm() == Alarm.ERROR))
        .containsExactly("line 3", "line 4", "line 5");
    assertThat(labels(graph, node -> node.getAlarm() == Alarm.NONE))
        .containsExactlyInAnyOrder("a", "b");
  }

  @Test
  void aBrokenContractShowsTheActionsThatMakeTheResult() {
    Drawn program =
        Drawn.text(
            """
            program P {
              action s: integer = add(p: integer) { s = p + 2; }
              r: integer = next(a: integer) and {
                ensures r = a + 1;
                t = add(a);
                r = add(t);
              }
            }""");

    Graph graph = program.explaining(program.finding(Code.ASSERTION_FAILS)).graph();

    assertThat(labels(graph, node -> true)).containsExactlyInAnyOrder("next", "line 2", "line 4");
  }

  @Test
  void aLongProofKeepsItsFirstStepsInSight() {
    Drawn form = Drawn.text(Drawn.chain(60).replace("}", "exclude a0 if a59 selected; }"));

    Picture picture = form.explaining(form.finding(Code.NEVER_SELECTED));

    Legibility.assertFitsAPage(picture);
    assertThat(labels(picture.graph(), node -> !Graphs.isFolded(node)))
        .contains("a0", "a1", "a59", "line 62");
    assertThat(picture.graph().getNodes()).anyMatch(Graphs::isFolded);
  }

  @Test
  void aCycleIsItsOwnLoop() {
    Drawn form =
        Drawn.text(
            "form F { input w: integer;\nlet x be y;\nlet y be x;\nlet p be q; let q be p; let v be w; }");

    assertThat(arrows(form.explaining(form.finding(Code.CYCLE)).graph()))
        .containsExactlyInAnyOrder(
            "y -[2: let x be y]-dependency x", "x -[3: let y be x]-dependency y");
  }

  @Test
  void anExampleThatCannotBeRunIsDrawnWithoutValues() throws IOException {
    Drawn form = Drawn.file(Path.of("snippets/groups/examples.rules"));

    assertThat(form.diagnosis().findings())
        .map(finding -> form.explaining(finding).graph().getHeading())
        .anyMatch(heading -> heading.contains("with no gap"));
  }

  @Test
  void aWorkbookIsExplainedByItsRows() throws IOException {
    Drawn workbook = Drawn.file(Checkout.example("household-survey.xlsx"));

    assertThat(workbook.diagnosis().findings())
        .filteredOn(finding -> PROOFS.contains(finding.code()))
        .isNotEmpty();
    workbook.diagnosis().findings().forEach(finding -> assertExplained(workbook, finding));
    Graph never = workbook.explaining(workbook.finding(Code.NEVER_SELECTED)).graph();
    assertThat(Legend.of(never).entries()).map(Legend.Entry::meaning).contains("row: rule");
    assertThat(workbook.picture(Request.of(GraphKind.AR)).graph().getNodes())
        .map(Node::getTooltip)
        .anyMatch(tooltip -> tooltip.contains("row "))
        .noneMatch(tooltip -> tooltip.contains("line "));
  }

  @Test
  void everyFindingOfRandomRulesIsDrawnWithJustItsCauses() {
    int proofs = 0;
    for (int seed = 0; seed < 40; seed++) {
      for (String text :
          List.of(
              RandomForms.text(seed, seed % 2 == 0),
              RandomRuleFile.text(seed),
              new RandomGroupForm(seed, 0, 2).text())) {
        Document document = Drawn.read(text);
        Drawn drawn = Drawn.of(document, document.parts().size() - 1);
        for (Finding finding : drawn.diagnosis().findings()) {
          assertThatCode(() -> assertExplained(drawn, finding))
              .as("%s in%n%s", finding.message(), text)
              .doesNotThrowAnyException();
          proofs += PROOFS.contains(finding.code()) ? 1 : 0;
        }
      }
    }
    assertThat(proofs).isGreaterThan(20);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"uvl/berkeleydb.uvl", "xlsform/pma-female.xlsx", "xlsform/unhcr-household.xls"})
  void soIsEveryWarningOfARealFile(String name) throws IOException {
    Drawn real = Drawn.file(Checkout.data(name));

    assertThat(real.diagnosis().findings())
        .filteredOn(finding -> finding.severity() != Severity.INFO)
        .isNotEmpty()
        .allSatisfy(finding -> assertExplained(real, finding));
  }

  @Test
  void aReportHasTheSamePicture() throws IOException {
    Drawn form = Drawn.example("hidden-conflict.rules");
    Finding dead = form.finding(Code.NEVER_SELECTED);

    String report = Svg.of(new FindingPictures(form.document()).scene(dead).orElseThrow());

    assertThat(report)
        .contains(
            Svg.of(form.explaining(dead).scene())
                .lines()
                .filter(line -> line.contains("<text"))
                .toList());
  }

  /** Its rules are the finding's causes and at most its own, and a proof hangs together. */
  private static void assertExplained(Drawn drawn, Finding finding) {
    Picture picture = drawn.explaining(finding);
    Graph graph = picture.hierarchy().graph();
    List<Node> rules =
        graph.getNodes().stream().filter(node -> node.getKind() == NodeKind.RULE).toList();
    List<Integer> cited = finding.because().stream().map(cause -> cause.place().line()).toList();
    Legibility.assertFitsAPage(picture);
    assertThat(graph.getNodes()).anyMatch(node -> node.getAlarm() != Alarm.NONE);
    assertThat(rules).map(rule -> rule.getPlaces().get(0).getLine()).containsAll(cited);
    if (finding.example() == null) {
      assertThat(rules).hasSizeLessThanOrEqualTo(cited.size() + 1);
    }
    if (PROOFS.contains(finding.code())) {
      assertThat(
              new IncidentEdges(graph).reach(graph.getNodes().subList(0, 1), (node, edge) -> true))
          .map(Node::getCaption)
          .hasSameSizeAs(graph.getNodes());
    }
  }

  private static List<String> values(Drawn drawn, Code code) {
    return drawn.explaining(drawn.finding(code)).graph().getNodes().stream()
        .filter(node -> !node.getValue().isEmpty())
        .map(node -> node.getLabel() + " = " + node.getValue())
        .toList();
  }

  /** Each rule with the names that lead to it, and those that it leads to. */
  private static List<String> arrows(Graph graph) {
    return graph.getNodes().stream()
        .filter(node -> node.getKind() == NodeKind.RULE)
        .map(
            rule ->
                graph.getEdges().stream()
                        .filter(edge -> edge.getTo() == rule)
                        .map(edge -> edge.getFrom().getLabel())
                        .collect(Collectors.joining(", "))
                    + " -["
                    + rule.getCaption()
                    + "]-"
                    + graph.getEdges().stream()
                        .filter(edge -> edge.getFrom() == rule)
                        .map(edge -> edge.getKind() + " " + edge.getTo().getLabel())
                        .collect(Collectors.joining(", ")))
        .toList();
  }
}
