package org.ruleproof.core.forms.comparing;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ruleproof.core.blocks.Change;
import org.ruleproof.core.blocks.Difference.Relation;
import org.ruleproof.core.values.Refinement;
import org.ruleproof.core.values.Type;

/** The values that an input takes: those of its type that lie in its ranges. */
record Domain(Type type, Refinement refinement) {
  /** A change of type, if the other's differs in more than the literals of enumerations. */
  Optional<Change> retypedSince(Domain older, String name, Relation effect) {
    return ValueMapping.shape(type).equals(ValueMapping.shape(older.type))
        ? Optional.empty()
        : Optional.of(
            Change.of(
                Change.Kind.TYPE,
                name,
                effect,
                Change.wording("type", name, "`" + older.type + "`", "`" + type + "`")));
  }

  /** A change of range or of literals, whose effect is the way in which the values changed. */
  Optional<Change> rangeSince(Domain older, String name) {
    if (equals(older) || !ValueMapping.overlap(type, older.type)) {
      return Optional.empty();
    }
    List<String> lost = literalsBeyond(older.type, type);
    List<String> gained = literalsBeyond(type, older.type);
    String message =
        Stream.of(taking("no longer takes", lost), taking("now takes", gained))
            .flatMap(Optional::stream)
            .collect(Collectors.joining(", and ", "`" + name + "` ", ""));
    Relation effect = Relation.of(!lost.isEmpty(), !gained.isEmpty());
    if (!refinement.equals(older.refinement)) {
      effect = Relation.of(!covers(older), !older.covers(this));
      message = Change.wording("range", name, older.ranges(), ranges());
    }
    return effect == Relation.SAME
        ? Optional.empty()
        : Optional.of(Change.of(Change.Kind.RANGE, name, effect, message));
  }

  private static Optional<String> taking(String verb, List<String> literals) {
    return literals.isEmpty()
        ? Optional.empty()
        : Optional.of(verb + " `" + String.join("`, `", literals) + "`");
  }

  /** The literals that one type has, at any depth, where another of its shape lacks them. */
  private static List<String> literalsBeyond(Type one, Type other) {
    if (one instanceof Type.Enumeration a && other instanceof Type.Enumeration b) {
      Set<String> known = new HashSet<>(b.literals());
      return a.literals().stream().filter(literal -> !known.contains(literal)).toList();
    } else if (one instanceof Type.Container a && other instanceof Type.Container b) {
      return literalsBeyond(a.element(), b.element());
    } else if (one instanceof Type.RecordOf a && other instanceof Type.RecordOf b) {
      return a.fields().entrySet().stream()
          .flatMap(
              field ->
                  literalsBeyond(field.getValue(), requireNonNull(b.fields().get(field.getKey())))
                      .stream())
          .distinct()
          .toList();
    }
    return List.of();
  }

  private boolean covers(Domain other) {
    return refinement.covers(other.refinement, other.type);
  }

  /** As they are written: alone for a number or a date, and else with the type. */
  private String ranges() {
    return refinement.isNone() || refinement.range() != null
        ? Objects.toString(refinement.range(), "")
        : refinement.spell(type);
  }
}
