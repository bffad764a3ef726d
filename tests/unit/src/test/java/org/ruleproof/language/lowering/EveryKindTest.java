package org.ruleproof.language.lowering;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Streams;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.RuleCall;
import org.junit.jupiter.api.Test;
import org.ruleproof.language.Read;
import org.ruleproof.language.Resources;
import org.ruleproof.language.RuleFile;
import org.ruleproof.language.rules.BlockDeclaration;
import org.ruleproof.language.rules.Name;

/**
 * The compiler cannot tell that a pass covers every generated type. So a kind that is added to the
 * grammar fails here until the text has one, and then until lowering has dealt with it.
 */
class EveryKindTest {
  private static final RuleFile FILE =
      Read.text(
          """
          import "missing.rules";
          package P {
            type T = { e: one of { u, v }, n: integer };
            f(n: integer): integer = -n * 2 + size({1});
            input a: integer in 0..9;
            external g(text): boolean;
            table t(k: integer): integer { 1 -> 2; * -> k; }
            requires a > 0;
            w = { n: 1 } with { n: 2 };
            r = if g("x") or not true then { n: [t(i) for i in [a]][1] }.n else f(a);
            s = select; when (all i in [a]: i > w implies i > 0 and i < 9) 1; otherwise (2); end
              where w = 1; end;
            ensures r > 0;
            example "e" { a = 1; expect r = 2; }
          }
          form F uses P {
            type U; h(): integer = 1;
            input a: integer; menu m { x, y } attention go;
            require a if any of (x, y) selected; exclude x if y selected; allow only 1 option from m;
            let z be a; enter done; terminate if go;
            section part { warn if a > 1 message "Sure?"; }
            repeat rows in 0..2 { input cell: integer; }
            ensures z = a or a not selected;
            example "e" { rows[1].cell = 1; expect valid; }
          }
          program G {
            type U; h(): integer = 1; test small(n: integer);
            action o: integer = one() { ensures o > 0; o = 1; }
            lemma plain(n: integer) { ensures n = n; }
            o = top(n: integer) or { using plain(n); [small(n)] o = one(); o = one(); }
          }
          associons A {
            type U; h(): integer = 1; load e(a, b: integer); (e, x0, ?) and x0 != 1 => (n, x0);
            repeat { (e, ?, ?b) => (m, ?b + 1); }
          }
          dataflow D {
            type U; h(): integer = 1; terminator t;
            flow i: integer from t to b; flow o: integer from b to t;
            bubble b { when +i then o' = i; } invariant size(o) < 2;
            N = 2; store s[k in 1..N]: integer = 0; bubble c { when true then s[1]' = 1; }
            ensures s[2] = 0; eventually s[1] = 1;
          }
          """);

  private static final Grammar GRAMMAR =
      Resources.INJECTOR.getInstance(IGrammarAccess.class).getGrammar();

  @Test
  void theTextHasEveryKindOfObject() {
    Stream<String> built =
        GrammarUtil.allParserRules(GRAMMAR).stream()
            .filter(rule -> !rule.getName().equals("Declaration"))
            .flatMap(rule -> Streams.stream(rule.eAllContents()))
            .flatMap(EveryKindTest::typeBuiltBy)
            .filter(
                kind ->
                    !List.of("RulesFile", "Expression", "TypeExpression", "FormGroup")
                        .contains(kind));
    assertThat(objects().map(object -> object.eClass().getName())).containsAll(built.toList());
  }

  private static Stream<String> typeBuiltBy(EObject element) {
    if (element instanceof Action action) {
      return Stream.of(action.getType().getClassifier().getName());
    }
    return element instanceof Assignment assignment
        ? Stream.of(GrammarUtil.findCurrentType(assignment).getName())
        : Stream.empty();
  }

  @Test
  void eachBlockHasEveryKindOfMemberThatItMay() {
    for (BlockDeclaration block : FILE.tree().root().getBlocks()) {
      String rule = block.eClass().getName().replace("Block", "Member");
      for (RuleCall call :
          GrammarUtil.containedRuleCalls(GrammarUtil.findRuleForName(GRAMMAR, rule))) {
        assertThat(block.getMembers())
            .as("%s in %s", call.getRule().getName(), rule)
            .anyMatch(call.getRule().getType().getClassifier()::isInstance);
      }
    }
  }

  /** A statement that lowering passed over would leave its names unknown to the symbol table. */
  @Test
  void loweringReachesEveryName() {
    assertThat(FILE.document().parts()).allMatch(part -> part.blockers().isEmpty());
    assertThat(objects().filter(Name.class::isInstance).map(FILE.tree()::span))
        .allMatch(place -> FILE.symbols().symbolAt(place).isPresent());
  }

  private static Stream<EObject> objects() {
    return Streams.stream(FILE.tree().root().eAllContents());
  }
}
