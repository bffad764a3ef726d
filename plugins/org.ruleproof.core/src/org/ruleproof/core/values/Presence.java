package org.ruleproof.core.values;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Records whose fields may lack a value, as the entries of a form's group do. Such a record has one
 * more field, which no rule can name: a record that says of each such field whether it has a value.
 * One that has none holds a placeholder.
 */
public final class Presence {
  public static final String FIELD = "";

  private Presence() {}

  /** Whether this field of such a record can be without a value. */
  public static boolean mayLack(Type.RecordOf record, String field) {
    return record.fields().get(FIELD) instanceof Type.RecordOf flags
        && flags.fields().containsKey(field);
  }

  /** The fields of a record or of its type that a person is to see. */
  static <T> Map<String, T> known(Map<String, T> fields) {
    if (!fields.containsKey(FIELD)) {
      return fields;
    }
    Map<String, T> known = new LinkedHashMap<>(fields);
    if (known.remove(FIELD) instanceof Value.Fields flags) {
      known.keySet().removeIf(field -> flags.fields().get(field) == Value.FALSE);
    }
    return known;
  }

  /** The value as a person is to see it: at any depth, its records have only what is known. */
  public static Value shown(Value value) {
    if (value instanceof Value.Fields record) {
      Map<String, Value> fields = new LinkedHashMap<>(known(record.fields()));
      fields.replaceAll((name, field) -> shown(field));
      return new Value.Fields(fields);
    } else if (value instanceof Elements all) {
      List<Value> elements = all.elements().stream().map(Presence::shown).toList();
      return value instanceof ListValue ? ListValue.of(elements) : SetValue.of(elements);
    }
    return value;
  }
}
