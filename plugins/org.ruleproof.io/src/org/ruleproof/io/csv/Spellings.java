package org.ruleproof.io.csv;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** The literals of an enumeration, by their own spelling and by those that people vary it to. */
final class Spellings {
  private final Map<String, Value> exact = new HashMap<>();
  private final Map<String, List<Value>> loose;

  Spellings(Type.Enumeration type) {
    List<Value> literals = type.values();
    literals.forEach(literal -> exact.put(literal.display(), literal));
    loose =
        literals.stream()
            .collect(Collectors.groupingBy(literal -> CsvDialect.key(literal.display())));
  }

  /** Null unless the cell can only be one of them. */
  @Nullable Value literal(String cell) {
    Value literal = exact.get(cell);
    if (literal != null) {
      return literal;
    }
    List<Value> alike = loose.getOrDefault(CsvDialect.key(cell), List.of());
    return alike.size() == 1 ? alike.get(0) : null;
  }
}
