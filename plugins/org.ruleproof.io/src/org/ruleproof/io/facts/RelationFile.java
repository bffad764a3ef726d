package org.ruleproof.io.facts;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ruleproof.core.associons.Associons;
import org.ruleproof.core.associons.TuplePattern;
import org.ruleproof.core.associons.run.FinalStore;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.core.values.Value;
import org.ruleproof.io.csv.CsvWriter;

/**
 * One relation of a finished run, as a CSV file.
 *
 * @param columns the names that the rules give its columns, as far as they tell
 */
public record RelationFile(FinalStore outcome, String relation, List<String> columns) {
  private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{N}_-]");

  /** A file for each relation. */
  public static List<RelationFile> all(Associons block, FinalStore outcome) {
    Map<String, List<String>> columns = new HashMap<>();
    block.loads().forEach(load -> columns.putIfAbsent(load.relation(), load.names()));
    for (TuplePattern term : block.terms()) {
      term.relation()
          .ifPresent(
              name -> columns.computeIfAbsent(name.display(), key -> numbered(term.arity() - 1)));
    }
    return outcome.counts().keySet().stream()
        .map(name -> new RelationFile(outcome, name, columns.getOrDefault(name, List.of())))
        .toList();
  }

  /** A relation may be named by data, so its name is kept from leading out of the folder. */
  public Path in(Path folder) {
    String name = UNSAFE.matcher(relation).replaceAll(found -> escaped(found.group()));
    return folder.resolve(name + ".csv");
  }

  /** Writes a header and the sorted tuples. */
  public void write(Appendable out, Cancellation cancellation) throws IOException {
    List<List<Value>> tuples = outcome.tuples(relation);
    int width = tuples.stream().mapToInt(List::size).reduce(1, Math::max);
    List<String> header = width > columns.size() ? numbered(width) : columns;
    CsvWriter writer = new CsvWriter(out);
    writer.row(header);
    String[] cells = new String[header.size()];
    for (List<Value> tuple : tuples) {
      cancellation.check();
      Arrays.setAll(cells, i -> i < tuple.size() ? tuple.get(i).display() : "");
      writer.row(Arrays.asList(cells));
    }
  }

  private static List<String> numbered(int width) {
    return IntStream.rangeClosed(1, width).mapToObj(i -> "c" + i).toList();
  }

  private static String escaped(String character) {
    return HexFormat.of()
        .withPrefix("%")
        .withUpperCase()
        .formatHex(character.getBytes(StandardCharsets.UTF_8));
  }
}
