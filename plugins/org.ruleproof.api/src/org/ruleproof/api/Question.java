package org.ruleproof.api;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.equations.Input;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Type;

/** An input of a package, or an item of a form: what one needs to know to ask for it. */
public final class Question {
  private final String name;
  private final String label;
  private final String hint;
  private final Type type;
  private final @Nullable Range range;

  Question(String name, String label, Type type, @Nullable Range range) {
    this(name, label, "", type, range);
  }

  Question(String name, String label, String hint, Type type, @Nullable Range range) {
    this.hint = hint;
    this.name = name;
    this.label = label;
    this.type = type;
    this.range = range;
  }

  static Question of(Input input) {
    return new Question(input.name(), input.label(), input.hint(), input.type(), input.range());
  }

  public String name() {
    return name;
  }

  /** For people; the name, where the rules give no label. */
  public String label() {
    return label.isEmpty() ? name : label;
  }

  /** What helps a person to answer, if the rules say. */
  public Optional<String> hint() {
    return Optional.of(hint).filter(text -> !text.isEmpty());
  }

  /** As the rules write it: {@code integer}, {@code list<text>}. */
  public String type() {
    return type.toString();
  }

  /** As the rules write it, such as {@code 0..20}. */
  public Optional<String> range() {
    return Optional.ofNullable(range).map(Range::toString);
  }

  /** The literals, if its type is an enumeration. */
  public List<String> literals() {
    return type instanceof Type.Enumeration enumeration ? enumeration.literals() : List.of();
  }

  @Override
  public String toString() {
    return name;
  }
}
