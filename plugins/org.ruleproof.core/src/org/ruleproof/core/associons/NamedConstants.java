package org.ruleproof.core.associons;

import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ruleproof.core.associons.Element.Constant;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Severity;
import org.ruleproof.core.values.Value;

/** Spots constants such as {@code User}, which in Datalog and Prolog would be variables. */
final class NamedConstants {
  private static final Pattern UNKNOWN = Pattern.compile("[XY]\\d+");

  private final Set<Value> inFacts;
  private final Set<String> columns = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  NamedConstants(Associons block) {
    block.loads().forEach(load -> columns.addAll(load.names()));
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
   * A hint for a statement that uses such a constant as one would an unknown: to join terms, or
   * spelt like one or like a column. It is only an info, since loaded data may hold that very text.
   */
  Optional<Finding> hint(Statement statement) {
    Set<Value> read = new HashSet<>();
    Stream<Element> left =
        Stream.concat(
            statement.left().stream().flatMap(NamedConstants::arguments),
            statement.filters().stream().flatMap(Filter::sides));
    // Beside unknowns, it is usual to carry a constant over to the right.
    boolean ground = statement.unknowns().isEmpty();
    return Stream.concat(
            suspects(left).filter(each -> !read.add(each.value()) || looksUnknown(each)),
            suspects(arguments(statement.right()))
                .filter(each -> (ground && read.contains(each.value())) || looksUnknown(each)))
        .findFirst()
        .map(constant -> hint(statement, constant));
  }

  private boolean looksUnknown(Constant constant) {
    String name = constant.value().display();
    return UNKNOWN.matcher(name).matches() || columns.contains(name);
  }

  private static Finding hint(Statement statement, Constant constant) {
    String message = "this statement is about the very text `" + constant + "`, and no other value";
    return Finding.of(Code.NEVER_APPLIES, statement.place(), constant.toString(), message)
        .withSeverity(Severity.INFO)
        .advising(advice(constant));
  }

  private static String advice(Constant constant) {
    return "`%s` is a constant. For any value, write an unknown: `x0`, `x1` and so on, or `?%s`."
        .formatted(constant, constant.value().display().toLowerCase(Locale.ROOT));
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
