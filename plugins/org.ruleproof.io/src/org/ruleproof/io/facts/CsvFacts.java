package org.ruleproof.io.facts;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ruleproof.core.associons.Associons;
import org.ruleproof.core.associons.Element;
import org.ruleproof.core.associons.Load;
import org.ruleproof.core.associons.run.FactSource;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Sizes;
import org.ruleproof.core.values.Spelling;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;
import org.ruleproof.io.csv.CsvReader;
import org.ruleproof.io.csv.CsvRow;
import org.ruleproof.io.files.InputFiles;
import org.ruleproof.io.files.TextDecoder;

/** Reads each load from a CSV file, finding its columns by their names in the header. */
public final class CsvFacts implements FactSource {
  private final Map<String, Path> files;
  private final TextDecoder decoder;
  private final Budget budget;

  /** A file that is given for a relation takes the place of the one that its load names. */
  public CsvFacts(Map<String, Path> files, TextDecoder decoder, Budget budget) {
    this.files = Map.copyOf(files);
    this.decoder = decoder;
    this.budget = budget;
  }

  /** The file for a load, unless nobody has named one. */
  public Optional<Path> file(Load load) {
    return Optional.ofNullable(files.getOrDefault(load.relation(), load.file()));
  }

  /** Notes the files that the block loads. */
  public void addTo(InputFiles inputs, Associons block) {
    block.loads().stream()
        .flatMap(load -> file(load).stream())
        .forEach(file -> inputs.add(file, "facts are loaded from it"));
  }

  @Override
  public void read(Load load, Receiver receiver) {
    Path file = file(load).orElseThrow();
    String origin = file.toString();
    try (CsvReader reader = CsvReader.open(file, load.names(), decoder)) {
      int[] columns = load.names().stream().mapToInt(name -> column(reader, name)).toArray();
      List<Load.Column> declared = load.columns();
      for (int i = 0; i < columns.length; i++) {
        Type type = declared.get(i).type();
        if (type != null) {
          reader.declare(columns[i], type);
        }
      }
      boolean mayBeMixed = false;
      for (CsvRow row = reader.next(); row != null; row = reader.next()) {
        Value[] elements = new Value[columns.length];
        for (int i = 0; i < columns.length; i++) {
          elements[i] = element(row, columns[i], declared.get(i));
          mayBeMixed =
              mayBeMixed
                  || (declared.get(i).type() == null
                      && elements[i] instanceof Value.Text
                      && CsvReader.mayShowConvention(row.text(columns[i])));
        }
        receiver.accept(Arrays.asList(elements), origin, row.line());
      }
      // Such cells are texts here, so one number or day in two spellings would be two constants.
      if (mayBeMixed) {
        reader.requireOneConvention(
            IntStream.range(0, columns.length)
                .filter(i -> declared.get(i).type() == null)
                .map(i -> columns[i])
                .toArray());
      }
    }
  }

  private Value element(CsvRow row, int index, Load.Column column) {
    Type type = column.type();
    if (type == null) {
      return Element.ofCell(row.text(index), budget);
    }
    try {
      Value value =
          type == Type.Basic.TEXT ? new Value.Text(row.text(index)) : row.value(index, type);
      Sizes.check(value, budget);
      return column.element(value);
    } catch (BadValue bad) {
      throw row.fault(bad.getMessage());
    }
  }

  /** Going by position instead would silently drop the first row of a file that has no header. */
  private static int column(CsvReader reader, String name) {
    int column = reader.column(name);
    if (column < 0) {
      throw reader.headerFault(
          "the header has no column `%s`, only %s; the first row must name the columns as the `load` does"
              .formatted(
                  name,
                  reader.header().stream()
                      .limit(20)
                      .map(Spelling::text)
                      .collect(Collectors.joining(", "))));
    }
    return column;
  }
}
