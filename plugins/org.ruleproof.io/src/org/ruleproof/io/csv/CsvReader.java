package org.ruleproof.io.csv;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;
import org.ruleproof.io.csv.CsvRecords.Line;
import org.ruleproof.io.files.FileTrouble;
import org.ruleproof.io.files.TextDecoder;

/**
 * Reads a CSV file with a header, row by row, whatever its separator and encoding. Titles above the
 * header, empty rows, stray spaces and empty last columns are passed over. Every fault, a missing
 * file included, is a {@link BadCsv}.
 */
public final class CsvReader implements AutoCloseable {
  private static final int HEAD = 1 << 16;

  private final Path file;
  private final List<String> expected;
  private final TextDecoder decoder;
  private final Reader text;
  private final CsvDialect layout;
  private final CsvRecords lines;
  private final List<String> header;
  private final List<ColumnParser> columns;
  private long totalsLine = -1;

  private CsvReader(Path file, List<String> expected, TextDecoder decoder, Reader text)
      throws IOException {
    this.file = file;
    this.expected = expected;
    this.decoder = decoder;
    this.text = text;
    this.layout = CsvDialect.of(peek(text), expected);
    this.lines = new CsvRecords(file.toString(), text, layout.separator());
    Line first = lines.next();
    while (first != null && first.number() < layout.headerLine()) {
      first = lines.next();
    }
    if (first == null) {
      throw new BadCsv(file.toString(), 0, "the file is empty; it needs at least a header row");
    }
    this.header = first.cells().stream().limit(first.filled()).map(String::strip).toList();
    this.columns =
        IntStream.range(0, header.size())
            .mapToObj(index -> new ColumnParser(layout.separator(), test -> search(index, test)))
            .toList();
  }

  /**
   * Opens a file and reads up to its header.
   *
   * @param expected names that the header may hold, which help to find it; there may be none
   */
  public static CsvReader open(Path file, Collection<String> expected, TextDecoder decoder) {
    try {
      InputStream in = Files.newInputStream(file);
      try {
        return new CsvReader(
            file, List.copyOf(expected), decoder, new BufferedReader(decoder.open(file, in), HEAD));
      } catch (IOException | RuntimeException e) {
        in.close();
        throw e;
      }
    } catch (NoSuchFileException e) {
      throw new BadCsv(file.toString(), 0, "no such file");

    } catch (IOException e) {
      throw new BadCsv(file.toString(), 0, "cannot be read: " + FileTrouble.reason(e));
    }
  }

  /** The names of the columns, as the file spells them. */
  public List<String> header() {
    return header;
  }

  /**
   * The index of a column, or -1. Letter case, spaces, hyphens and underscores count only where
   * they tell columns apart.
   */
  public int column(String name) {
    int[] found = columnsWhere(name::equals);
    if (found.length == 0) {
      String key = CsvDialect.key(name);
      found = columnsWhere(other -> CsvDialect.key(other).equals(key) && !expected.contains(other));
    }
    if (found.length > 1) {
      throw headerFault(
          "columns %s and %s are both named `%s`".formatted(found[0] + 1, found[1] + 1, name));
    }
    return found.length == 0 ? -1 : found[0];
  }

  /** The next row, as wide as the header, or null after the last. */
  public @Nullable CsvRow next() {
    Line line = lines.next();
    if (line == null) {
      return null;
    }
    int width = header.size();
    if (line.cells().size() < width || line.filled() > width) {
      int count = line.filled() > width ? line.filled() : line.cells().size();
      throw fault(
          line.number(),
          "this row has %s %s, but the header on line %s has %s"
              .formatted(count, count == 1 ? "cell" : "cells", layout.headerLine(), width));
    }
    if (Totals.isLabelled(line) && line.number() == totalsLine()) {
      throw fault(line.number(), "this row holds the totals of the rows above it; remove it");
    }
    return new CsvRow(this, line.number(), line.cells().subList(0, width));
  }

  /** An error about the header, to be thrown. */
  public BadCsv headerFault(String reason) {
    return new BadCsv(file.toString(), layout.headerLine(), reason);
  }

  BadCsv fault(long line, String reason) {
    return new BadCsv(file.toString(), line, reason, true);
  }

  Value value(int column, String cell, Type type) {
    return columns.get(column).read(cell, type);
  }

  @Override
  public void close() {
    try {
      text.close();
    } catch (IOException e) {
      throw new BadCsv(file.toString(), 0, "cannot be read: " + FileTrouble.reason(e));
    }
  }

  private int[] columnsWhere(Predicate<String> test) {
    return IntStream.range(0, header.size()).filter(i -> test.test(header.get(i))).toArray();
  }

  /** The first cell of a column that passes a test, by a second pass. A pipe allows none. */
  private Optional<String> search(int column, Predicate<String> test) {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try (CsvReader again = open(file, expected, decoder)) {
      for (Line row = again.lines.next(); row != null; row = again.lines.next()) {
        if (column < row.cells().size() && test.test(row.cells().get(column))) {
          return Optional.of(row.cells().get(column));
        }
      }
      return Optional.empty();
    }
  }

  private long totalsLine() {
    if (totalsLine < 0 && Files.isRegularFile(file)) {
      try (CsvReader again = open(file, expected, decoder)) {
        totalsLine = Totals.lineAmong(again.lines);
      }
    }
    return totalsLine;
  }

  private static String peek(Reader text) throws IOException {
    text.mark(HEAD + 1);
    CharBuffer head = CharBuffer.allocate(HEAD);
    int count = 0;
    while (count >= 0 && head.hasRemaining()) {
      count = text.read(head);
    }
    text.reset();
    return head.flip().toString();
  }
}
