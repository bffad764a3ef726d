package org.ruleproof.core.associons;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ruleproof.core.associons.Element.Constant;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Severity;
import org.ruleproof.core.values.Value;

/** Spots constants such as {@code User}, which in Datalog and Prolog would be variables. */
final class NamedConstants {
  private final Set<Value> inFacts;

  NamedConstants(Associons block) {
    inFacts =
        block.facts().stream()
            .flatMap(fact -> constants(fact.elements().stream()))
            .map(Constant::value)
            .collect(Collectors.toSet());
  }

  /** Advice for a term that nothing matches, if such a constant may be why. */
  Optional<String> advice(TuplePattern term) {
    return suspects(arguments(term)).findFirst().map(NamedConstants::advice);
  }

  /**
   * A hint for a statement that has no unknown and repeats such a constant. It is only an info,
   * since loaded data may hold that very text.
   */
  Optional<Finding> hint(Statement statement) {
    if (!statement.unknowns().isEmpty()) {
      return Optional.empty();
    }
    Set<Value> read = new HashSet<>();
    Stream<Element> elements =
        Stream.of(
                statement.left().stream().flatMap(NamedConstants::arguments),
                statement.filters().stream().flatMap(each -> Stream.of(each.left(), each.right())),
                arguments(statement.right()))
            .flatMap(each -> each);
    List<Constant> repeated = suspects(elements).filter(each -> !read.add(each.value())).toList();
    return repeated.stream().findFirst().map(constant -> hint(statement, constant));
  }

  private static Finding hint(Statement statement, Constant constant) {
    String message = "this statement is about the very text `" + constant + "`, and no other value";
    return Finding.of(Code.NEVER_APPLIES, statement.place(), constant.toString(), message)
        .withSeverity(Severity.INFO)
        .advising(advice(constant));
  }

  private static String advice(Constant constant) {
    return "`%s` is a constant. For any value, write an unknown: `x0`, `x1` and so on."
        .formatted(constant);
  }

  /** Quotes or backticks show that a constant is meant. */
  private Stream<Constant> suspects(Stream<Element> elements) {
    return constants(elements)
        .filter(each -> each.place().text().codePoints().limit(1).anyMatch(Character::isUpperCase))
        .filter(each -> !inFacts.contains(each.value()));
  }

  private static Stream<Element> arguments(TuplePattern term) {
    return term.elements().stream().skip(1);
  }

  private static Stream<Constant> constants(Stream<Element> elements) {
    return elements.filter(Constant.class::isInstance).map(Constant.class::cast);
  }
}
