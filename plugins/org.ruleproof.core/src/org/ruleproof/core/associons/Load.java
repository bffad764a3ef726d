package org.ruleproof.core.associons;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Literals;
import org.ruleproof.core.values.Refinement;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * Facts that come from outside the rule file, one for each row of a table.
 *
 * @param file the CSV file that the rules name, or null where the user of the rules must
 */
public record Load(String relation, List<Column> columns, @Nullable Path file, Span place) {
  public Load {
    columns = List.copyOf(columns);
  }

  /** A column, with the type and ranges that its cells must have, if it is declared with any. */
  public record Column(String name, @Nullable Type type, Refinement ranges) {
    /**
     * The element for a value. A truth value or a literal becomes its name.
     *
     * @throws BadValue if it does not fit
     */
    public Value element(Value given) {
      if (type == null) {
        return given;
      }
      if (given == Value.ABSENT) {
        throw new BadValue(
            "column `%s` is empty, but needs %s".formatted(name, Literals.describe(type)));
      }
      Value value = Element.fits(given, type) ? given : Literals.parse(given.display(), type);
      if (!ranges.admits(value)) {
        throw new BadValue(ranges.violation(name, value).orElseThrow());
      }
      return Element.fits(value, type) ? value : new Value.Text(value.display());
    }

    @Override
    public String toString() {
      return name + (type == null ? "" : ": " + ranges.spell(type));
    }
  }

  public List<String> names() {
    return columns.stream().map(Column::name).toList();
  }

  /** The elements for a row of values; see {@link Column#element}. */
  public List<Value> typed(List<Value> row) {
    return IntStream.range(0, row.size())
        .mapToObj(i -> columns.get(i).element(row.get(i)))
        .toList();
  }

  /** The term that each of its facts matches. */
  public TuplePattern term() {
    List<Element> elements = new ArrayList<>();
    elements.add(new Element.Constant(new Value.Text(relation), place));
    columns.forEach(column -> elements.add(new Element.Wildcard(place)));
    return new TuplePattern(false, elements, place);
  }
}
