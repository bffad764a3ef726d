package org.ruleproof.core.associons;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Value;

/**
 * Facts that come from outside the rule file, one for each row of a table.
 *
 * @param file the CSV file that the rules name, or null where the user of the rules must
 */
public record Load(String relation, List<String> columns, @Nullable Path file, Span place) {
  public Load {
    columns = List.copyOf(columns);
  }

  /** The term that each of its facts matches. */
  public TuplePattern term() {
    List<Element> elements = new ArrayList<>();
    elements.add(new Element.Constant(new Value.Text(relation), place));
    columns.forEach(column -> elements.add(new Element.Wildcard(place)));
    return new TuplePattern(false, elements, place);
  }
}
