package org.ruleproof.language.lowering.packages;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ruleproof.core.equations.Definition;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.equations.PackageDependencies;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;

/**
 * Finds the variables that depend on themselves, through functions and tables too (section 3.3).
 */
final class Cycles {
  private static final int MOST_NAMES = 12;

  private Cycles() {}

  static List<Finding> in(EquationPackage rules) {
    // A loop starts at its lowest node, and variables come first: the others are mere recursion.
    return rules.dependencies().graph().reversed().loops().stream()
        .filter(loop -> loop[0] < rules.definitions().size())
        .map(loop -> finding(rules, loop))
        .toList();
  }

  private static Finding finding(EquationPackage rules, int[] loop) {
    List<PackageDependencies.Node> nodes = rules.dependencies().nodes();
    // An override that closes a loop is to blame, and not what it inherits.
    int start =
        IntStream.range(0, loop.length)
            .filter(
                i -> loop[i] < rules.definitions().size() && rules.owns(nodes.get(loop[i]).place()))
            .findFirst()
            .orElse(0);
    int[] shown =
        IntStream.range(start, start + Math.min(loop.length, MOST_NAMES))
            .map(i -> loop[i % loop.length])
            .toArray();
    Definition first = rules.definitions().get(shown[0]);
    String path =
        Arrays.stream(shown)
            .mapToObj(node -> "`" + nodes.get(node).name() + "` -> ")
            .collect(joining());
    String rest = loop.length > MOST_NAMES ? (loop.length - MOST_NAMES) + " more -> " : "";
    String message =
        "`" + first.name() + "` depends on itself: " + path + rest + "`" + first.name() + "`";
    return Finding.of(Code.CYCLE, first.place(), first.name(), message)
        .because(Arrays.stream(shown).mapToObj(node -> cause(rules, node)).toList())
        .advising("Break the loop, so that there is an order in which to work these out.");
  }

  private static Cause cause(EquationPackage rules, int node) {
    int function = node - rules.definitions().size();
    if (function < 0) {
      return Cause.at(rules.definitions().get(node).place());
    }
    if (function >= rules.functions().size()) {
      return Cause.at(rules.dependencies().nodes().get(node).place());
    }
    Function called = rules.functions().get(function);
    return Cause.at(called.place().through(requireNonNull(called.body()).place()));
  }
}
