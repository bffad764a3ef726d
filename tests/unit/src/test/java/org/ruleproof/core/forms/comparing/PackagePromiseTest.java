package org.ruleproof.core.forms.comparing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.blocks.DiffOptions;
import org.ruleproof.core.blocks.Difference;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.equations.Definition;
import org.ruleproof.core.equations.Equation;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.equations.Input;
import org.ruleproof.core.equations.run.Activation;
import org.ruleproof.core.equations.run.RunFailure;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Literals;
import org.ruleproof.core.values.Value;
import org.ruleproof.testing.Edits;
import org.ruleproof.testing.Verdicts;

/** What {@code diff} says of a random package and an edit of it, runs of the two bear out. */
class PackagePromiseTest {
  private static final String REFUSED = "refused";
  private static final Edits EDITS =
      new Edits(
          """
          \\((\\w+) \\+ (\\w+)\\) ==> ($2 + $1)
          \\((\\w+) \\+ (\\w+)\\) ==> ($1 - $2)
          2 \\* (\\w+) ==> ($1 + $1)
          (\\w+) < (\\w+) ==> (not $1 >= $2)
          ~<~ ==> ~<=~
          \\((\\w+ \\S+ \\w+) and (\\w+ \\S+ \\w+)\\) ==> ($2 and $1)
          (?<=[( ])[12](?=[ );]) ==> 3
          (?<=[( ])0(?=[ );]) ==> 1
          (?<=[( ])a(?=[ );]) ==> b
          (?<=[( ])a(?=[ );]) ==> max(a, 0)
          (?<=[( ])b(?=[ );]) ==> (b + 0 * d)
          (?<=[( ])b(?=[ );]) ==> (b + 0 * t(a))
          \\bp(\\W.*)\\bp\\b ==> q$1q
          0\\.\\.2 ==> 0..1
          0\\.\\.2 ==> 1..2
          0\\.\\.2 ==> 0..3
          0\\.\\.2 ==> -1..2
          0\\.\\.2 ==> 0..<3
          0\\.\\.2 ==> 1..3
          (input d.*) = .*; ==> $1;
          (input b.*); ==> $1 = 1;
          red, green ==> green, red
          red, green ==> red, blue, green
          , grey ==>
          0\\.\\.1 -> (\\d); ==> 0 -> $1; 1 -> $1;
          -> 5 ==> -> 4
          2 -> 6; ==>
          \\n} ==> \\nw = a + 1;\\n}
          \\n} ==> \\nw = 4 div (a - 1);\\n}
          \\n} ==> \\ninput n: integer in 0..1;\\nw = n;\\n}
          \\nz = (.*); ==> \\ninput n: integer in 0..1 = 0;\\nz = $1 + n;
          \\nz = (.*); ==> \\nh = $1;\\nz = h;
          \\nz = (.*); ==> \\nz = ($1) / 1;
          \\nz = .*; ==>
          \\n(x = .*)\\n(y = .*) ==> \\n$2\\n$1
          """);

  @Test
  void runsBearOutTheRelation() {
    Verdicts verdicts = new Verdicts();
    for (int seed = 0; seed < Edits.seeds(150); seed++) {
      String before = text(new Random(seed * 7919L + 1));
      String after = EDITS.apply(before, seed);
      var older = (EquationPackage) Verdicts.read("old.rules", before).orElseThrow();
      if (Verdicts.read("new.rules", after).orElse(null) instanceof EquationPackage newer) {
        Difference difference = PackageDiff.between(older, newer, DiffOptions.STANDARD);
        hold(verdicts.note(difference), older, newer, before + after + difference);
      }
    }
    verdicts.assertEachWasMet(8, Verdicts.UNCHANGED, "same", "stricter", "looser", "different");
  }

  private static void hold(
      String verdict, EquationPackage older, EquationPackage newer, String pair) {
    boolean lost = false;
    boolean gained = false;
    boolean changed = older.equations().stream().anyMatch(was -> !isKept(was, newer));
    for (Map<String, String> inputs : everyInput(newer.definition("n").isPresent())) {
      Map<String, String> was = run(older, inputs);
      Map<String, String> now = run(newer, inputs);
      if (verdict.equals(Verdicts.UNCHANGED)) {
        assertThat(now).as("%s in %s", inputs, pair).isEqualTo(was);
      }
      boolean inOld = takes(older, inputs, was);
      // An input that only the new version has may be left out, until a result needs it.
      boolean inNew = takes(newer, inputs, now);
      lost |= inOld && !inNew;
      gained |= inNew && !inOld && !(verdict.matches("same|stricter") && inputs.containsKey("n"));
      changed |=
          inOld
              && inNew
              && (!now.entrySet().containsAll(was.entrySet())
                  || (now.containsValue(REFUSED) && !was.containsValue(REFUSED)));
    }
    String found = changed ? "different" : Difference.Relation.of(lost, gained).id();
    assertThat(found).as(pair).isEqualTo(verdict.equals(Verdicts.UNCHANGED) ? "same" : verdict);
  }

  private static boolean isKept(Equation was, EquationPackage newer) {
    return newer.definition(was.name()).filter(now -> now.type().equals(was.type())).isPresent();
  }

  private static boolean takes(
      EquationPackage rules, Map<String, String> inputs, Map<String, String> results) {
    return !results.isEmpty()
        && rules.inputs().stream()
            .allMatch(
                input ->
                    input.value() != null
                        || input.name().equals("n")
                        || inputs.containsKey(input.name()));
  }

  /** What asking for each equation and defaulted input gives; nothing if an input is refused. */
  private static Map<String, String> run(EquationPackage rules, Map<String, String> inputs) {
    Activation run = new Activation(rules, JavaCode.NONE, Budget.STANDARD);
    for (Map.Entry<String, String> given : inputs.entrySet()) {
      if (!(rules.definition(given.getKey()).orElse(null) instanceof Input input)) {
        return Map.of();
      }
      try {
        run.update(input, Literals.parse(given.getValue(), input.type()));
      } catch (BadValue refused) {
        return Map.of();
      }
    }
    Map<String, String> results = new TreeMap<>();
    for (Definition each : rules.definitions()) {
      if (!each.name().equals("n")) {
        try {
          run.request(List.of(each));
          results.put(each.name(), run.known(each).map(Value::toString).orElse(REFUSED));
        } catch (RunFailure failure) {
          results.put(each.name(), REFUSED);
        }
      }
    }
    return results;
  }

  /** In and out of the ranges, and with each left out. */
  private static List<Map<String, String>> everyInput(boolean withNew) {
    List<Map<String, String>> all = List.of(Map.of());
    for (String name : withNew ? List.of("a", "b", "d", "c", "n") : List.of("a", "b", "d", "c")) {
      String values =
          name.equals("c") ? "red green grey blue" : name.equals("n") ? "1" : "-1 0 1 2 3";
      List<Map<String, String>> longer = new ArrayList<>(all);
      for (Map<String, String> inputs : all) {
        for (String value : values.split(" ", -1)) {
          longer.add(new HashMap<>(inputs));
          longer.get(longer.size() - 1).put(name, value);
        }
      }
      all = longer;
    }
    return all;
  }

  private static String text(Random random) {
    return """
        package P {
        type Colour = one of { red, green, grey };
        input a: integer in 0..2;
        input b: integer in 0..2;
        input d: integer in 0..2 = %s;
        input c: Colour;
        table t(integer): integer { 0..1 -> 5; 2 -> 6; }
        f(p: integer): integer = (p + %s);
        x = %s;
        y = %s;
        z = %s;
        }
        """
        .formatted(
            pick(random, "1", "2", "a", "(a + 1)", "2 div b"),
            pick(random, "1", "a", "d"),
            number(random, 2, "a", "b", "d"),
            number(random, 2, "a", "b", "d", "x"),
            number(random, 2, "a", "b", "x", "y"));
  }

  private static String number(Random random, int depth, String... names) {
    if (depth == 0) {
      return random.nextInt(4) == 0 ? pick(random, "0", "1", "2") : pick(random, names);
    }
    String one = number(random, random.nextInt(depth), names);
    String other = number(random, depth - 1, names);
    String less = number(random, 0, names) + " < " + number(random, 0, names);
    String condition = pick(random, less, "c = red", "(" + less + " and c != green)");
    return pick(
        random,
        "(" + one + " + " + other + ")",
        "(" + one + " + " + other + ")",
        "(2 * " + other + ")",
        "(if " + condition + " then " + one + " else " + other + ")",
        "(if " + condition + " then " + one + " else " + other + ")",
        "(4 div " + other + ")",
        "t(" + other + ")",
        "f(" + other + ")",
        "sum([k for k in [" + one + ", " + other + "] if k < 2])");
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
