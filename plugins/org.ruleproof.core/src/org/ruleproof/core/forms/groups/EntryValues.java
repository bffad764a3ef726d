package org.ruleproof.core.forms.groups;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.operators.MakeRecord;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.model.Conditions;
import org.ruleproof.core.logic.TermSemantics;
import org.ruleproof.core.values.Presence;
import org.ruleproof.core.values.Type;

/** Builds the record that an entry of a group is, from the entry's variables. */
final class EntryValues {
  private final GenericForm generic;
  private final GroupTemplate group;
  private final Span place;

  EntryValues(GenericForm generic, GroupTemplate group) {
    this.generic = generic;
    this.group = group;
    place = group.entry().place();
  }

  /** With the fields that the elements of a list of this type have. */
  Expr of(EntryScope entry, Type listType) {
    Type.RecordOf type = elementOf(listType);
    return fields(type, field -> field(entry, type, field));
  }

  private Expr field(EntryScope entry, Type.RecordOf record, String field) {
    Type type = requireNonNull(record.fields().get(field));
    if (field.equals(Presence.FIELD)) {
      return fields(
          (Type.RecordOf) type, each -> Conditions.selected(entry.variable(declared(each)), place));
    }
    GroupTemplate inner = generic.lists().get(declared(field));
    if (inner != null) {
      return entry.spelled(inner).wholeList(type, place);
    }
    Variable variable = entry.variable(declared(field));
    if (Presence.mayLack(record, field)) {
      Expr placeholder = new Expr.Constant(TermSemantics.placeholder(type), type, place);
      return new Expr.Coalesce(List.of(new Expr.Read(variable, place), placeholder), type, place);
    }
    return type instanceof Type.RecordOf menu
        ? fields(
            menu,
            option -> Conditions.selected(entry.variable(option(declared(field), option)), place))
        : Conditions.selected(variable, place);
  }

  private Variable declared(String field) {
    return requireNonNull(group.fields().get(field));
  }

  private Variable option(Variable menu, String option) {
    return requireNonNull(generic.form().named(menu.name() + "." + option)).variable();
  }

  private Expr fields(Type.RecordOf type, Function<String, Expr> content) {
    List<String> names = List.copyOf(type.fields().keySet());
    return new Expr.Apply(new MakeRecord(names), names.stream().map(content).toList(), type, place);
  }

  static Type.RecordOf elementOf(Type list) {
    return (Type.RecordOf) ((Type.ListOf) list).element();
  }
}
