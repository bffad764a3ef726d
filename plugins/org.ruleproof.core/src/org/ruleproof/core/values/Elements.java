package org.ruleproof.core.values;

import java.util.List;

/** What lists and sets share. */
public sealed interface Elements permits ListValue, SetValue {
  /** A list's elements in their order; a set's sorted. Unmodifiable, with fast random access. */
  List<Value> elements();

  boolean contains(Value value);
}
