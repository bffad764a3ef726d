package org.ruleproof.language.lowering.forms;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.ruleproof.language.lowering.Scope;
import org.ruleproof.language.lowering.WrittenNames;
import org.ruleproof.language.rules.Bracketed;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.FieldAccess;
import org.ruleproof.language.rules.Generator;
import org.ruleproof.language.rules.Indexing;
import org.ruleproof.language.rules.Invocation;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.rules.Parenthesized;
import org.ruleproof.language.rules.Quantified;

/**
 * Tells from the text around the name of a group which fields of its entries are read. The list
 * then holds no others, so that an entry may use a total over the group without a cycle.
 */
final class FieldsRead {
  /** The features of the syntax tree whose names do not stand as values. */
  private static final Set<String> NOT_VALUES = Set.of("name", "function", "field");

  private final Scope scope;
  private final Set<String> fields = new HashSet<>();
  private final Set<EObject> followed = new HashSet<>();
  private boolean whole;

  private FieldsRead(Scope scope) {
    this.scope = scope;
  }

  /** All of them, where an entry is passed on whole. */
  static Predicate<String> ofList(Expression list, Scope scope) {
    FieldsRead read = new FieldsRead(scope);
    read.list(list);
    return read.whole ? field -> true : read.fields::contains;
  }

  private void list(EObject list) {
    EObject user = list.eContainer();
    if (!followed.add(list) || calls(user, "size")) {
      return;
    }
    if (user instanceof Parenthesized) {
      list(user);
    } else if (calls(user, "first")
        || calls(user, "last")
        || (user instanceof Indexing indexing && indexing.getTarget() == list)) {
      entry(user);
    } else if (user instanceof Quantified loop && loop.getCollection() == list) {
      variable(loop.getVariable().getName(), loop, list);
    } else if (user instanceof Generator loop && loop.getCollection() == list) {
      variable(loop.getVariable().getName(), loop.eContainer(), list);
    } else {
      whole = true;
    }
  }

  private void entry(EObject entry) {
    EObject user = entry.eContainer();
    if (user instanceof FieldAccess access) {
      fields.add(WrittenNames.of(access.getField()));
    } else if (user instanceof Parenthesized) {
      entry(user);
    } else if (user instanceof Bracketed list && !list.getGenerators().isEmpty()) {
      list(list);
    } else {
      whole = true;
    }
  }

  /** Another variable of the same name is taken for this one, which only adds fields. */
  private void variable(Name declared, EObject loop, EObject collection) {
    String name = WrittenNames.of(declared);
    loop.eAllContents()
        .forEachRemaining(
            node -> {
              if (node != collection
                  && node instanceof Name use
                  && WrittenNames.of(use).equals(name)
                  && !NOT_VALUES.contains(use.eContainingFeature().getName())) {
                entry(use);
              }
            });
  }

  private boolean calls(EObject node, String function) {
    return node instanceof Invocation call
        && WrittenNames.of(call.getFunction()).equals(function)
        && !scope.hasCallee(function);
  }
}
