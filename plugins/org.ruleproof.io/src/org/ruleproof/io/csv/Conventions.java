package org.ruleproof.io.csv;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ruleproof.io.csv.CsvRecords.Line;

/**
 * Decides how each column of a file writes numbers and dates. That takes a pass over the whole
 * file, which waits until a cell calls for it and keeps a few cells of each column.
 */
final class Conventions {
  /** Which reading to take of a cell that has two. */
  private enum Choice {
    FIRST,
    SECOND,
    /** The file shows nothing, so what is usual goes. */
    USUAL,
    NEITHER
  }

  private record Use(int column, CellNotation notation) {}

  private final String file;
  private final List<String> header;
  private final char separator;
  private final Consumer<Consumer<Line>> pass;
  private final Map<Integer, CellNotation> declared = new TreeMap<>();
  private final Map<Use, ColumnEvidence> evidence = new HashMap<>();
  private final Map<Use, Choice> choices = new ConcurrentHashMap<>();

  /** The pass reads all the rows again. */
  Conventions(String file, List<String> header, char separator, Consumer<Consumer<Line>> pass) {
    this.file = file;
    this.header = header;
    this.separator = separator;
    this.pass = pass;
  }

  synchronized void declare(int column, CellNotation notation) {
    declared.put(column, notation);
    choices.clear();
  }

  /** Refuses the file if a declared column shows both conventions. */
  synchronized void requireAgreement() {
    List<Use> uses = new ArrayList<>();
    declared.forEach((column, notation) -> uses.add(new Use(column, notation)));
    gather(uses);
    uses.forEach(this::requireAgreement);
  }

  /** The same for columns of no declared type, where they hold only numbers or only dates. */
  synchronized void requireAgreementIfUniform(int[] columns) {
    List<Use> uses =
        Stream.of(CellNotation.values())
            .flatMap(notation -> uses(IntStream.of(columns), notation).stream())
            .toList();
    gather(uses);
    uses.stream().filter(use -> evidence(use).isUniform()).forEach(this::requireAgreement);
  }

  /**
   * The readings of a cell that the file leaves open.
   *
   * @throws BadCsv if a declared column shows both conventions
   */
  Readings read(int column, String cell, CellNotation notation) {
    Readings readings = notation.read(cell);
    if (!readings.isAmbiguous() && !readings.isTelling()) {
      return readings;
    }
    Choice choice = choices.computeIfAbsent(new Use(column, notation), this::choose);
    if (readings.isTelling()) {
      return readings;
    }
    return switch (choice) {
      case FIRST -> readings.onlyFirst();
      case SECOND -> readings.onlySecond();
      case USUAL -> notation.suggestsFirst(cell, separator) ? readings.onlyFirst() : readings;
      case NEITHER -> readings;
    };
  }

  /**
   * The column itself decides; failing that, the other declared columns of numbers, if they agree.
   * The rest may only look like numbers, so they can raise a doubt and settle none.
   */
  private synchronized Choice choose(Use use) {
    requireAgreement();
    CellNotation notation = use.notation;
    Choice choice = shownBy(other -> other == use.column, notation);
    // Columns of dates come from different hands more often than columns of numbers do.
    if (choice == Choice.USUAL && notation == CellNotation.NUMBER) {
      choice = shownBy(other -> declared.get(other) == notation, notation);
    }
    if (choice == Choice.USUAL) {
      boolean doubt =
          columns(other -> declared.getOrDefault(other, notation) == notation, notation)
              .anyMatch(other -> other.isUniform() && other.showsSecond());
      return doubt ? Choice.NEITHER : Choice.USUAL;
    }
    return choice;
  }

  private Choice shownBy(IntPredicate columns, CellNotation notation) {
    boolean first = columns(columns, notation).anyMatch(ColumnEvidence::showsFirst);
    if (columns(columns, notation).anyMatch(ColumnEvidence::showsSecond)) {
      return first ? Choice.NEITHER : Choice.SECOND;
    }
    return first ? Choice.FIRST : Choice.USUAL;
  }

  private Stream<ColumnEvidence> columns(IntPredicate wanted, CellNotation notation) {
    List<Use> uses = uses(IntStream.range(0, header.size()).filter(wanted), notation);
    gather(uses);
    return uses.stream().map(this::evidence);
  }

  private static List<Use> uses(IntStream columns, CellNotation notation) {
    return columns.mapToObj(column -> new Use(column, notation)).toList();
  }

  private void requireAgreement(Use use) {
    Optional<BadCsv> conflict = evidence(use).conflict(file, header.get(use.column));
    if (conflict.isPresent()) {
      throw conflict.get();
    }
  }

  private ColumnEvidence evidence(Use use) {
    return Objects.requireNonNull(evidence.get(use));
  }

  /** Finds what is not yet known of them, in one pass. */
  private void gather(List<Use> uses) {
    Map<Use, ColumnEvidence> fresh = new LinkedHashMap<>();
    uses.stream()
        .filter(use -> !evidence.containsKey(use))
        .forEach(use -> fresh.put(use, new ColumnEvidence(use.notation)));
    if (!fresh.isEmpty()) {
      pass.accept(
          row -> {
            if (row.hasWidth(header.size())) {
              fresh.forEach((use, seen) -> seen.see(row.cells().get(use.column), row.number()));
            }
          });
      evidence.putAll(fresh);
    }
  }
}
