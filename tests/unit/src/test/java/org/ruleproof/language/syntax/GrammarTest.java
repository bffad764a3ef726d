package org.ruleproof.language.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Streams;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.resource.XtextResource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;
import org.ruleproof.language.Examples;
import org.ruleproof.language.Read;
import org.ruleproof.language.Resources;
import org.ruleproof.language.resource.ObjectPlaces;
import org.ruleproof.language.rules.Chain;
import org.ruleproof.language.rules.Conditional;
import org.ruleproof.language.rules.Equation;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.FormInput;
import org.ruleproof.language.rules.Interval;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.rules.TreeNode;
import org.ruleproof.language.rules.TupleStatement;

class GrammarTest {
  private static SyntaxTree parse(String text) {
    return SyntaxTree.parse(Source.of("test.rules", text), 100);
  }

  private static Expression expression(String text) {
    SyntaxTree tree = parse("package P { r = " + text + "; }");
    assertThat(tree.errors()).isEmpty();
    return ((Equation) tree.root().getBlocks().get(0).getMembers().get(0)).getValue();
  }

  static List<Path> examples() throws IOException {
    return Examples.withRareSyntax();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyExampleParsesAndEveryObjectLiesInsideItsParent(Path example) throws IOException {
    SyntaxTree tree = parse(Files.readString(example));
    assertThat(tree.errors()).isEmpty();
    tree.root()
        .eAllContents()
        .forEachRemaining(
            node -> {
              Span parent = tree.span(node.eContainer());
              assertThat(tree.span(node).start()).isBetween(parent.start(), parent.end());
              assertThat(tree.span(node).end()).isBetween(parent.start(), parent.end());
            });
  }

  @ParameterizedTest
  @MethodSource("org.ruleproof.language.Examples#withSnippets")
  void xtextsOwnParserBuildsTheSameTreeAtTheSamePlaces(Path file) throws IOException {
    SyntaxTree tree = Read.READER.open(file).tree();
    XtextResource resource = (XtextResource) Resources.load(file);
    if (tree.errors().isEmpty()) {
      assertThat(resource.getParseResult().getSyntaxErrors()).isEmpty();
      assertThat(Resources.sameTree(Resources.root(resource), tree.root())).isTrue();
      ObjectPlaces places = ObjectPlaces.ofParsed(Resources.root(resource), tree.source());
      assertThat(Streams.stream(Resources.root(resource).eAllContents()).map(places::span))
          .containsExactlyElementsOf(
              Streams.stream(tree.root().eAllContents())
                  .map(tree::span)
                  .map(Optional::of)
                  .toList());
    }
  }

  @Test
  void everyKeywordThatIsNotReservedWorksAsAName() {
    String uses =
        """
        form N uses N { input N, b: N in N..N shown if N; input c: N in 1.. shown if N;
          menu N shown if N { N, N "x" } require N, N.N if N message "m"; let N be N if N;
          require N message "m"; exclude N; enter N; allow only 1 option from N if N selected;
          N(N: N): N = N(N); N(): N = [N for N in N if N]; }
        form N { section N "s" shown if N { input N "l" hint "h": N = N shown if N; ensures N; }
          repeat N in N..N shown if N { warn if N in N..N message N; N(N: N): N = N; } section N {}
          repeat N in 1.. { menu N hint "h" { N } } require N in 1.. message N;
          example "e" { a[1].N = N; expect N; } }
        package N { requires N in N..N message N; table N(N: N, N): N in 0..N { N, N.. -> N; }
          table first N(N): N in 0..N from "f"; table all N(N): N in 0.. from "f";
          x = [N for N in 1..N for N in N.. for N in N]; y = N with { N: N }; z = N(N = N).N;
          input N: N in 0..N(1); }
        package N extends N { N = N where N = N; end; input N: N in N..N = N; type N = N;
          ensures N; N(N: { N: N }): N = all N in N: N; example "e" { N = N; expect N; }
          table N(N): N { N -> N; } x = { N: N }; y = N @N N; z = select; when (N) N; end; }
        program N { N(N: N): N = N; action (N: N, b: N) = N(N: N) { N = N; } action N: N = N();
          N: N = N(N: N) and { requires N; N = N(N); [N] (N, b) = N(N); } test N(N: N); }
        associons N { (N, N); load N(N); N != N and (N) => (N); }
        dataflow N { terminator N; flow N: N from N to N;
          bubble N { when +N if N requires N then N' = N; } invariant N; }
        program N { lemma N(N: N) { requires N; using N(N) if N; } action N = N() { using N(); N = N; }
          N = N(N) or { using N(N); N = N(N + N, N(N), N); N: N = N(N); } }
        associons N { load N(N, N: N, N); repeat { (N, ?N) and ?N < N and N(?N) => (N, N(?N) + N); }
          N(N: N): N = N; N(?N) = N and (?N + N) > N and not N(N) => (N); }
        dataflow N { N = N; store N[N in N..N]: N in 0..N = N; bubble N[N in N] { atomic when +N[N] then N[N]' = N; }
          flow N[N in 1..N, N in N]: N in 0.. from N[N][N] to N[N] capacity N = N;
          flow N: N in 0..N from N to N = N capacity N; N(N: N): N = N; ensures N; eventually N message N; }
        """;
    for (String word : GrammarUtil.getAllKeywords(RulesGrammar.ACCESS.getGrammar())) {
      if (Character.isLetter(word.charAt(0))) {
        assertThat(parse(uses.replace("N", word)).errors().isEmpty())
            .as(word)
            .isEqualTo(!Lexemes.isReserved(word));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"total-due", "größe", "价格", "कीमत", "_x1", "`Net income`", "`1`"})
  void isOneName(String name) {
    assertThat(((Name) expression(name)).getText()).isEqualTo(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x-5", "a - b", "a -b", "a\u00A0-\u00A0b", "1.5-2"})
  void subtracts(String text) {
    assertThat(expression(text)).isInstanceOf(Chain.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "form F { require a in 1.. message (m); }",
        "form F { require a in 1.. message if b then m else n; }",
        "dataflow D { bubble B { when +a if a in 1.. requires true then true; } }",
        "dataflow D { flow f: integer in 0.. from A to B; }",
        "package P { input a: list<integer in 0<..> in 1.. = [1]; }"
      })
  void aRangeMayHaveNoUpperEndBeforeAnyClause(String text) {
    SyntaxTree tree = parse(text);
    assertThat(tree.errors()).isEmpty();
    assertThat(EcoreUtil2.getAllContentsOfType(tree.root(), Interval.class))
        .isNotEmpty()
        .allMatch(range -> range.getHigh() == null);
  }

  @ParameterizedTest
  @ValueSource(strings = {"section s { ", "repeat r { ", "section s { 1; "})
  void refusesDeepGroupsWithOrWithoutErrorsInThem(String opener) {
    assertThatThrownBy(() -> parse("form F { " + opener.repeat(100_000)))
        .isInstanceOf(NestingTooDeep.class);
  }

  @Test
  void anErrorInAGroupSkipsOnlyItsStatement() {
    SyntaxTree tree =
        parse("form F { section s { input a: text; repeat r { 1; input b: text; } require; } }");
    assertThat(tree.skipped()).extracting(Span::text).containsExactly("1;", "require;");
    assertThat(EcoreUtil2.getAllContentsOfType(tree.root(), FormInput.class)).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (?a)                 | TupleTerm
          (?a + 1, b)          | TupleTerm
          (f(?a, ?b))          | TupleTerm
          (?a) and (?b)        | TupleTerm
          (?a + ?b) * 2 > 9    | FilterTerm
          /* c */ (?a) = 1     | FilterTerm
          (?a = 1 or f(?a, 2)) | FilterTerm
          not even(?a)         | FilterTerm
          ?a in 1..?b          | FilterTerm
          """)
  void tellsATupleFromAFilter(String term, String kind) {
    SyntaxTree tree = parse("associons A { (e, ?a, ?b) and " + term + " => (r); }");
    assertThat(tree.errors()).isEmpty();
    TupleStatement statement = (TupleStatement) tree.root().getBlocks().get(0).getMembers().get(0);
    assertThat(statement.getLeft().get(1).eClass().getName()).isEqualTo(kind);
  }

  @Test
  void aStatementMayStartWithAnOperandInParentheses() {
    assertThat(parse("associons A { (?a + 1) * 2 > 3 and (e, ?a) => (r); }").errors()).isEmpty();
  }

  @Test
  void theWordAndInACommentChangesNoParenthesis() {
    assertThat(parse("program P { // this and\n (x) = f(a); }").errors()).isEmpty();
  }

  @Test
  void aLoneElementIsNoExpression() {
    SyntaxTree tree = parse("associons A { (a, -1, x0, true) and x0 != b => (c, x0); }");
    assertThat(Streams.stream(tree.root().eAllContents()).map(each -> each.eClass().getName()))
        .doesNotContain("Reference", "Minus", "BooleanLiteral");
  }

  @Test
  void anArgumentThatIsJustANameIsAVariable() {
    TreeNode leaf =
        (TreeNode)
            parse("program P { r = f(a, (a), a + 1, b: T); }")
                .root()
                .getBlocks()
                .get(0)
                .getMembers()
                .get(0);
    assertThat(leaf.getSignature().getInputs())
        .map(input -> input.getName() != null && input.getValue() == null)
        .containsExactly(true, false, false, true);
  }

  @Test
  void acceptsUnicodeOperators() {
    assertThat(expression("¬ a ≠ b ∧ a ≤ b ∨ a ≥ b ⇒ a ∈ b ∪ c ∩ d ∧ a ⊆ b")).isNotNull();
  }

  @Test
  void longChainsAreFlat() {
    assertThat(((Chain) expression("1" + " + x - 2".repeat(5000))).getLinks()).hasSize(10_000);
    assertThat(((Conditional) expression("if a then 1 else ".repeat(5000) + "0")).getResults())
        .hasSize(5000);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"(", "[", "not ", "- ", "f(", "a.", "if ", "all x in y: ", "a where a = ", "{a: "})
  void refusesDeepNesting(String opener) {
    assertThatThrownBy(() -> parse("package P { r = " + opener.repeat(100_000)))
        .isInstanceOf(NestingTooDeep.class);
  }
}
