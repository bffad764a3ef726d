package org.ruleproof.formats.uvl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ruleproof.core.blocks.DiffOptions;
import org.ruleproof.core.blocks.Difference;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.forms.EveryState;
import org.ruleproof.core.forms.FormBlock;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.testing.Edits;
import org.ruleproof.testing.Verdicts;

/** What {@code diff} says of a random feature model and an edit of it, every set bears out. */
class ModelPromiseTest {
  private static final Pattern ABSTRACT = Pattern.compile("(\\w+) \\{abstract");
  private static final Pattern WEIGHT = Pattern.compile("(\\w+) .*weight (\\d+)");
  private static final Pattern COPIES = Pattern.compile("(\\w+) cardinality \\[(\\d)\\.\\.(\\d)]");
  private static final Edits EDITS =
      new Edits(
          """
          \\tor\\n ==> \\talternative\\n
          \\tor\\n ==> \\t[1..*]\\n
          \\talternative\\n ==> \\t[1..1]\\n
          \\toptional\\n ==> \\t[0..*]\\n
          \\toptional\\n ==> \\tor\\n
          \\t(mandatory|alternative|or)\\n ==> \\toptional\\n
          \\[2\\.\\.3] ==> [1..2]
          ("F\\d") => ("F\\d")(?=\\n|$) ==> !$1 | $2
          ("F\\d") ([|&]) ("F\\d") ==> ($3 $2 $1)
          ~\\|~ ==> ~&~
          !F ==> F
          $ ==> \\n\\tF1 => F2
          \\n\\t[!("].* ==>
          weight \\d ==> weight 9
          cardinality \\[1\\.\\.2] ==> cardinality [1..3]
          cardinality \\[1\\.\\.2] ==> cardinality [2..2]
          \\n(\\t+)(F\\d .*)(?!.|\\n\\1\\t) ==> \\n$1G {abstract}\\n$1\\tmandatory\\n$1\\t\\t$2
          \\n(\\t+)(F\\d .*)(?!.|\\n\\1\\t) ==> \\n$1G {abstract}\\n$1\\toptional\\n$1\\t\\t$2
          \\n(\\t+)(F\\d .*)(?!.|\\n\\1\\t) ==> \\n$1$2\\n$1G {abstract}
          """
              .replace("\\t", "\t"));

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everySetBearsOutTheRelation(boolean concrete) {
    Verdicts verdicts = new Verdicts();
    for (int seed = 0; seed < Edits.seeds(200); seed++) {
      String before = text(seed);
      String after = EDITS.apply(before, seed);
      var older = (FormBlock) Verdicts.read("old.uvl", before).orElseThrow();
      if (Verdicts.read("new.uvl", after).orElse(null) instanceof FormBlock newer) {
        var options = new DiffOptions(Budget.STANDARD, JavaCode.NONE, Map.of(), concrete);
        Difference difference = newer.since(older, options).orElseThrow();
        String verdict = verdicts.note(difference);
        String pair = before + "\n" + after + "\n" + difference;
        if (weights(before, concrete).equals(weights(after, concrete))) {
          Set<Set<String>> was = products(older.form(), before, concrete);
          Set<Set<String>> now = products(newer.form(), after, concrete);
          // A model that has no product has no copies either, whatever it says of them.
          if (!was.isEmpty() && !now.isEmpty()) {
            Verdicts.assertRelation(verdict, was, now, pair);
          }
        } else {
          assertThat(verdict).as(pair).isEqualTo("different");
        }
      }
    }
    verdicts.assertEachWasMet(8, Verdicts.UNCHANGED, "stricter", "looser", "different");
  }

  /** With some features abstract, and one that has copies. */
  private static String text(int seed) {
    Random random = new Random(seed * 7919L + 5);
    String text = String.join("\n", new RandomModel(seed).lines);
    return Pattern.compile("\\{weight")
        .matcher(text)
        .replaceAll(found -> random.nextInt(3) == 0 ? "{abstract, weight" : "{weight")
        .replace("\nconstraints", "\n\t\toptional\n\t\t\tC cardinality [1..2]\nconstraints");
  }

  private static Map<String, String> weights(String text, boolean concrete) {
    return WEIGHT
        .matcher(text)
        .results()
        .filter(found -> !(concrete && found.group().contains("abstract")))
        .collect(Collectors.toMap(found -> found.group(1), found -> found.group(2)));
  }

  /** The names of the features that count, and of each number of copies. */
  private static Set<Set<String>> products(Form form, String text, boolean concrete) {
    List<String> hidden =
        ABSTRACT.matcher(concrete ? text : "").results().map(found -> found.group(1)).toList();
    var copies = COPIES.matcher(text).results().findFirst().orElseThrow();
    Set<Set<String>> products = new HashSet<>();
    for (State state : new EveryState(form).valid()) {
      for (int n = Integer.parseInt(copies.group(2)); n <= Integer.parseInt(copies.group(3)); n++) {
        Set<String> product = new HashSet<>(state.answers().keySet());
        hidden.forEach(product::remove);
        if (product.contains(copies.group(1))) {
          product.add(n + " copies");
        }
        products.add(product);
      }
    }
    return products;
  }
}
