package org.ruleproof.ide.completion;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ruleproof.ide.Caret;
import org.ruleproof.language.Read;

class CompletionsTest {
  private static final String FORM =
      """
      form F {
        type Colour = one of { red, green };
        type Size = one of { small, large };
        input age: integer;
        input colour: Colour;
        input home: { street: text, zip: integer };
        input `Net income`, total-due: decimal;
        menu plan { basic, other }
        menu pay { card, other }
        %s
        input later: boolean;
      }
      """;

  private static List<Completion> at(String marked) {
    Caret caret = Caret.in(marked);
    return Completions.at(Read.READER, Path.of("test.rules"), caret.text(), caret.offset());
  }

  private static List<String> labels(String marked) {
    return at(marked).stream().map(Completion::label).toList();
  }

  private static List<String> inForm(String statement) {
    return labels(FORM.formatted(statement));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "require ‸",
        "require ‸;",
        "require age if (age > 1 and ‸",
        "require age if f(1, [‸",
        "let v be if ‸",
        "let v be select; when (‸",
        "let v be x where x = ‸",
        "input x: text shown if ‸",
        "menu m { a shown if ‸",
        "exclude age, ‸ if"
      })
  void offersWhatIsDeclaredBeforeAndAfterAHalfTypedStatement(String statement) {
    assertThat(inForm(statement)).contains("age", "later", "basic", "`Net income`");
  }

  @Test
  void putsWhatHasTheRightTypeFirstAndLeavesOutLiteralsOfOtherTypes() {
    assertThat(inForm("require colour = ‸"))
        .startsWith("colour", "red", "green")
        .doesNotContain("small");
  }

  @Test
  void qualifiesAnAmbiguousOption() {
    assertThat(inForm("require oth‸")).containsExactly("plan.other", "pay.other");
  }

  @Test
  void knowsWhatEachPlaceTakes() {
    assertThat(inForm("require plan.‸")).containsExactly("basic", "other");
    assertThat(inForm("require home.‸")).containsExactly("street", "zip");
    assertThat(inForm("require Size.‸")).containsExactly("small", "large");
    assertThat(inForm("allow only 1 option from ‸")).containsExactly("plan", "pay");
    assertThat(inForm("input x: ‸"))
        .contains("Colour", "integer", "list", "one")
        .doesNotContain("age");
    assertThat(inForm("require age ‸"))
        .contains("if", "selected", "message")
        .doesNotContain("age", "input");
    assertThat(inForm("let v ‸")).containsExactly("be");
    assertThat(inForm("input ‸")).isEmpty();
  }

  @Test
  void seesLocalNamesOnlyWhereTheyAreInScope() {
    assertThat(inForm("let v be [‸ for item in [1]];")).contains("item");
    assertThat(inForm("let v be [item for item in ‸];")).doesNotContain("item");
    assertThat(inForm("f(count: integer): integer = cou‸")).startsWith("count");
  }

  @Test
  void replacesTheWholeOfAHyphenatedPrefix() {
    String text = FORM.formatted("require total-‸");
    assertThat(at(text))
        .singleElement()
        .satisfies(
            only -> {
              assertThat(only.label()).isEqualTo("total-due");
              assertThat(only.start()).isEqualTo(text.indexOf("total-‸"));
            });
  }

  @Test
  void offersStatementsWhereOneCanStart() {
    assertThat(inForm("‸"))
        .contains("require", "terminate", "input with a range", "function")
        .doesNotContain("table", "age");
    assertThat(labels("‸")).contains("form", "import", "dataflow block").doesNotContain("input");
    assertThat(labels("package A {} package B extends ‸")).contains("A");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"require ‸", "warn if ‸", "warn if age > 1 message ‸;", "input x: text = ‸"})
  void offersAGroupsOwnNamesAndThoseAroundIt(String statement) {
    String group =
        "section s {\n repeat cars in 1..2 {\n  " + statement + "\n  input miles: integer;\n }\n}";
    assertThat(inForm(group)).contains("miles", "age", "later");
  }

  @Test
  void knowsWhatAGroupHoldsAndShows() {
    String cars = "repeat cars in 1..2 { input miles: integer; let far be miles > 9; }\n";
    assertThat(inForm("section s { input a: text; ‸ }")).contains("warn if", "repeat a group");
    assertThat(inForm("section s shown if ‸ { }")).contains("age");
    assertThat(inForm(cars + "require size(‸")).contains("cars").doesNotContain("miles");
    assertThat(inForm(cars + "let v be [c.‸ for c in cars];")).containsExactly("miles", "far");
    assertThat(inForm(cars + "example \"e\" { cars[1].‸ }"))
        .contains("miles")
        .doesNotContain("age");
    assertThat(inForm(cars + "example \"e\" { ca‸ }")).contains("cars");
    assertThat(inForm("input x \"X\" ‸")).containsExactly("hint");
  }

  @Test
  void knowsTheKeysAndColumnsOfATable() {
    String table =
        "package P { type Z = one of { home, world }; light = 2;\n"
            + " table t(zone: Z, kg: decimal): decimal {\n  %s\n }\n}";
    assertThat(labels(table.formatted("‸"))).contains("home", "world", "otherwise");
    assertThat(labels(table.formatted("{home, ‸}, * -> 1;"))).contains("world");
    assertThat(labels(table.formatted("home, ..lig‸"))).containsExactly("light");
    assertThat(labels(table.formatted("home, * -> ‸"))).contains("kg", "zone", "light");
  }

  @Test
  void knowsTheInputsAndResultsOfAnotherRun() {
    String call =
        "package Tax { input income, rent: decimal; due = income - rent; }\npackage P {\n input pay: decimal;\n %s\n}";
    assertThat(labels(call.formatted("x = Ta‸"))).contains("Tax");
    assertThat(labels(call.formatted("x = ‸"))).doesNotContain("P");
    assertThat(labels(call.formatted("x = Tax(‸")))
        .startsWith("income", "rent")
        .doesNotContain("pay");
    assertThat(labels(call.formatted("x = Tax(income = 1, r‸).due;"))).containsExactly("rent");
    assertThat(labels(call.formatted("x = Tax(income = ‸"))).contains("pay");
    assertThat(labels(call.formatted("x = Tax(income = 1, rent = 1).‸"))).contains("due");
    assertThat(labels(call.formatted("x = pay; ensures this(pay = 1).‸"))).contains("x");
    assertThat(labels(call.formatted("requires pa‸"))).containsExactly("pay");
    assertThat(labels(call.formatted("x = { due: 1 } with { ‸"))).containsExactly("due");
  }

  @Test
  void worksInAProgram() {
    String program =
        """
        program P {
          action r: integer = pred(n: integer) { r = n - 1; }
          f: integer = top(size: integer) and {
            %s
          }
        }
        """;
    assertThat(labels(program.formatted("f = p‸"))).contains("pred");
    assertThat(labels(program.formatted("requires si‸"))).startsWith("size");
    assertThat(labels(program.formatted("‸"))).contains("requires", "ensures", "decreases");
  }

  @Test
  void worksInPackagesAssocionsAndDataFlows() {
    assertThat(labels("package A { rate = 1; } package B extends A { x = rat‸ }"))
        .containsExactly("rate");
    assertThat(labels("package A { input pay: decimal; example \"e\" { p‸ } }"))
        .containsExactly("pay");
    assertThat(labels("associons A { (edge, a, b); (ed‸ }")).containsExactly("edge");
    String flows =
        "dataflow D {\n  terminator Out;\n  flow job: text from Out to B;\n  bubble B { }\n  %s\n}";
    assertThat(labels(flows.formatted("flow g: text from ‸")))
        .containsExactlyInAnyOrder("Out", "B");
    assertThat(labels(flows.formatted("bubble C { when +‸ }"))).containsExactly("job");
  }

  @Test
  void isSilentInCommentsTextsAndNumbers() {
    assertThat(inForm("// re‸")).isEmpty();
    assertThat(inForm("require age message \"a‸\";")).isEmpty();
    assertThat(inForm("require age > 1‸")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%s",
        "form F { %s }",
        "package P { %s }",
        "package P { x = %s; }",
        "program P { %s }",
        "associons A { %s }",
        "dataflow D { %s }"
      })
  void everyTemplateIsWellFormedWhereItIsOffered(String context) {
    List<Completion> templates =
        at(context.formatted("‸")).stream()
            .filter(each -> each.detail().equals("template"))
            .toList();
    assertThat(templates).isNotEmpty();
    for (Completion template : templates) {
      assertThat(Read.text(context.formatted(template.plainText())).tree().errors())
          .as(template.label())
          .isEmpty();
    }
  }
}
