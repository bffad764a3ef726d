package org.ruleproof.language.lowering;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.ruleproof.language.rules.Bracketed;
import org.ruleproof.language.rules.Equation;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.Generator;
import org.ruleproof.language.rules.Invocation;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.rules.Quantified;
import org.ruleproof.language.rules.Where;
import org.ruleproof.language.syntax.Lexemes;

/** What names in the tree spell, before they are resolved. */
public final class WrittenNames {
  private WrittenNames() {}

  public static String of(Name name) {
    return Lexemes.name(name.getText());
  }

  /**
   * The names that stand as values in the expression, or that its calls of packages take, and that
   * it does not bind itself.
   */
  public static Set<String> freeIn(Expression expression, PackageCalls calls) {
    Set<String> free = new LinkedHashSet<>();
    collect(expression, free, calls);
    return free;
  }

  private static void collect(EObject node, Set<String> free, PackageCalls calls) {
    if (node instanceof Name name) {
      free.add(of(name));
      return;
    }
    if (node instanceof Bracketed list && !list.getGenerators().isEmpty()) {
      free.addAll(freeInComprehension(list, calls));
      return;
    }
    if (node instanceof Invocation call && calls.isCall(call)) {
      free.addAll(calls.implicitNames(call));
      call.getArguments().stream()
          .flatMap(argument -> NamedArgument.of(argument).stream())
          .flatMap(NamedArgument::operands)
          .forEach(operand -> collect(operand, free, calls));
      return;
    }
    List<Name> bound = boundBy(node);
    Set<String> inner = bound.isEmpty() ? free : new LinkedHashSet<>();
    for (EObject child : node.eContents()) {
      String feature = child.eContainingFeature().getName();
      switch (feature) {
        case "name", "function", "field", "variable" -> {}
        case "collection" -> collect(child, free, calls);
        default -> collect(child, inner, calls);
      }
    }
    if (!bound.isEmpty()) {
      bound.forEach(name -> inner.remove(of(name)));
      free.addAll(inner);
    }
  }

  /** Each generator binds its name for its filter, the generators after it, and the element. */
  private static Set<String> freeInComprehension(Bracketed list, PackageCalls calls) {
    Set<String> free = freeIn(list.getElements().get(0), calls);
    for (int i = list.getGenerators().size() - 1; i >= 0; i--) {
      Generator generator = list.getGenerators().get(i);
      if (generator.getFilter() != null) {
        collect(generator.getFilter(), free, calls);
      }
      free.remove(of(generator.getVariable().getName()));
      collect(generator.getCollection(), free, calls);
    }
    return free;
  }

  private static List<Name> boundBy(EObject node) {
    if (node instanceof Where where) {
      return where.getBindings().stream().map(Equation::getName).toList();
    } else if (node instanceof Quantified quantified) {
      return List.of(quantified.getVariable().getName());
    }
    return List.of();
  }
}
