package org.ruleproof.formats.xlsform.translation;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.values.Num;
import org.ruleproof.formats.xlsform.survey.ChoiceList;
import org.ruleproof.formats.xlsform.survey.SurveyRow;
import org.ruleproof.formats.xlsform.survey.Target;
import org.ruleproof.formats.xlsform.survey.ValueKind;
import org.ruleproof.formats.xlsform.xpath.Infix;
import org.ruleproof.formats.xlsform.xpath.XPath;

/**
 * A test of a select question for a literal: {@code ${q} = 'a'}, {@code ${q} != 1} or {@code
 * selected(${q}, 'a')}.
 *
 * @param operation the comparison or the call
 * @param value the literal's text, without quotes
 */
public record ChoiceTest(
    XPath operation, SurveyRow question, ChoiceList list, XPath literal, String value) {

  public static Optional<ChoiceTest> of(XPath part, XPathContext scope) {
    boolean comparison =
        part instanceof XPath.Operation operation
            && part.parts().size() == 2
            && (operation.is(Infix.EQUAL) || operation.is(Infix.UNEQUAL));
    if (comparison) {
      return between(part, 0, scope).or(() -> between(part, 1, scope));
    }
    boolean selected = part instanceof XPath.Invocation call && call.is("selected", 2);
    return selected ? between(part, 0, scope) : Optional.empty();
  }

  private static Optional<ChoiceTest> between(XPath operation, int subject, XPathContext scope) {
    XPath literal = operation.parts().get(1 - subject);
    String value = text(literal);
    if (value != null
        && scope.resolve(operation.parts().get(subject)) instanceof Target.Field field) {
      SurveyRow question = field.row();
      return Optional.ofNullable(question.choices())
          .map(list -> new ChoiceTest(operation, question, list, literal, value));
    }
    return Optional.empty();
  }

  private static @Nullable String text(XPath literal) {
    if (literal instanceof XPath.Negation minus
        && minus.operand() instanceof XPath.Numeral number) {
      return number.value().negate().toPlainString();
    }
    if (literal instanceof XPath.Numeral number) {
      return number.value().toPlainString();
    }
    return literal instanceof XPath.Quoted quoted ? quoted.text() : null;
  }

  /** Whether it asks for the value, and not for any other. */
  public boolean isPositive() {
    return !(operation instanceof XPath.Operation comparison && comparison.is(Infix.UNEQUAL));
  }

  /** Whether some answer, or the lack of one, has the value. */
  public boolean canMatch() {
    Set<String> names = list.names();
    if (value.isEmpty() || names.contains(value)) {
      return true;
    }
    if (!(literal instanceof XPath.Quoted)) {
      Num number = Conversions.parseNumber(value);
      return names.stream().anyMatch(name -> Objects.equals(Conversions.parseNumber(name), number));
    }
    boolean several =
        question.kind() == ValueKind.SELECT_MULTIPLE
            && value.trim().contains(" ")
            && Arrays.stream(value.trim().split(" +", -1)).allMatch(this::isWordOfAChoice);
    return several
        || (operation instanceof XPath.Invocation && (value.isBlank() || isWordOfAChoice(value)));
  }

  private boolean isWordOfAChoice(String word) {
    return list.names().stream().anyMatch(name -> Selections.isAmong(word, name));
  }
}
