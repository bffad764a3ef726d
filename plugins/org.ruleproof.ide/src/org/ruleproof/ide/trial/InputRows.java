package org.ruleproof.ide.trial;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Refinement;
import org.ruleproof.core.values.SetValue;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** The row of an input, which its type decides. */
final class InputRows {
  private InputRows() {}

  /**
   * With no hint or message yet.
   *
   * @param typed its answer, or empty
   * @param value what stands: the answer, a default or none
   */
  static TrialRow of(
      String key,
      String label,
      Type type,
      Refinement refinement,
      String typed,
      Value value,
      Outlook outlook) {
    List<TrialOption> options = new ArrayList<>();
    for (Value choice : choices(type)) {
      String optionKey = optionKey(key, choice);
      boolean chosen = choice.equals(value);
      options.add(
          new TrialOption(
              optionKey,
              ValueWording.of(choice),
              "",
              key,
              choice.display(),
              chosen,
              chosen || !outlook.impossible().contains(optionKey)));
    }
    TrialRow.Kind kind =
        !options.isEmpty()
            ? TrialRow.Kind.ONE_OF
            : type == Type.Basic.DATE ? TrialRow.Kind.DATE : TrialRow.Kind.TEXT;
    if (type instanceof Type.SetOf set && set.element() instanceof Type.Enumeration members) {
      kind = TrialRow.Kind.ANY_OF;
      SetValue chosen = value instanceof SetValue some ? some : SetValue.EMPTY;
      for (Value member : members.values()) {
        SetValue alone = SetValue.of(List.of(member));
        SetValue toggled = chosen.contains(member) ? chosen.except(alone) : chosen.union(alone);
        String optionKey = optionKey(key, member);
        options.add(
            new TrialOption(
                optionKey,
                ValueWording.of(member),
                "",
                key,
                toggled.toString(),
                chosen.contains(member),
                true));
      }
      boolean none = SetValue.EMPTY.equals(value);
      options.add(
          new TrialOption(key + "={}", "None of these", "", key, none ? "" : "{}", none, true));
    }
    String placeholder =
        type == Type.Basic.DATE
            ? "YYYY-MM-DD"
            : type == Type.Basic.TEXT && refinement.isNone()
                ? ""
                : ValueWording.expected(type, refinement);
    return new TrialRow(
        kind,
        key,
        label,
        "",
        TrialRow.Standing.OPTIONAL,
        typed,
        placeholder,
        options,
        List.of(),
        List.of());
  }

  /** The values of a type that has few. */
  static List<Value> choices(Type type) {
    if (type instanceof Type.Enumeration enumeration) {
      return enumeration.values();
    }
    return type == Type.Basic.BOOLEAN ? List.of(Value.TRUE, Value.FALSE) : List.of();
  }

  static String optionKey(String key, Value choice) {
    return key + "=" + choice.display();
  }

  /**
   * The author's hint, then the range of a date, whose box has no room for it, and a default that
   * no option shows.
   */
  static String hint(String own, Type type, Refinement refinement, Value unlessGiven) {
    Range range = type == Type.Basic.DATE ? refinement.range() : null;
    return Stream.of(
            own,
            range == null ? "" : "A date " + ValueWording.of(range.closed(type)),
            unlessGiven == Value.ABSENT || !choices(type).isEmpty()
                ? ""
                : ValueWording.of(unlessGiven) + " unless you say otherwise")
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  /** For an answer that is no value of the type, or is out of its range. */
  static TrialMessage refusal(Type type, Refinement refinement, String typed) {
    String spelling =
        type == Type.Basic.DATE
            ? ", as YYYY-MM-DD"
            : type.isNumber() && typed.contains(",") ? ", with no comma" : "";
    return new TrialMessage(
        TrialMessage.Tone.ERROR,
        "Enter " + ValueWording.expected(type, refinement) + spelling + ".");
  }
}
