package org.ruleproof.io.rows;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.equations.Input;
import org.ruleproof.core.equations.run.Calculation;
import org.ruleproof.core.equations.run.MissingInput;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Cancelled;
import org.ruleproof.core.values.Value;
import org.ruleproof.io.csv.BadCsv;
import org.ruleproof.io.csv.CsvReader;
import org.ruleproof.io.csv.CsvRow;
import org.ruleproof.io.csv.CsvWriter;

/**
 * Streams rows through a calculation. One thread reads and writes, in order; between the two, a few
 * chunks at a time are computed on all cores, so memory does not grow with the file.
 */
public final class Batch {
  /**
   * A row that has no results, by its line in the file.
   *
   * @param cellsKept whether the output still has the row's own cells
   */
  public record Failure(long line, String reason, boolean cellsKept) {}

  /** A row as it was read: its cells, or why they could not be told apart. */
  private record Entry(@Nullable CsvRow row, @Nullable Failure failure) {}

  /** Some rows of output. */
  private record Chunk(StringBuilder text, int rows, List<Failure> failures) {}

  private static final int CHUNK_ROWS = 512;
  private static final int CHUNK_CHARACTERS = 1 << 16;

  private final CsvReader reader;
  private final RowRunner runner;
  private final Budget budget;
  private final AtomicLong rows = new AtomicLong();
  private final AtomicLong characters = new AtomicLong();
  private long failures;

  /** A setting stands in for a column that is missing, or a cell that is empty. */
  public Batch(
      CsvReader reader, Calculation calculation, Map<Input, Value> settings, Budget budget) {
    this.reader = reader;
    this.runner = new RowRunner(reader, calculation, settings, budget);
    this.budget = budget;
  }

  /**
   * Writes the header, and a row for each that is read. One that fails has empty results. Nothing
   * is written until the first rows have been computed.
   *
   * @throws BadCsv if the rest of the file cannot be read
   * @throws MissingInput if a row needs an input for which there is no column
   */
  public void run(Writer out, Consumer<Failure> onFailure) throws IOException {
    int threads = Runtime.getRuntime().availableProcessors();
    ExecutorService workers = Executors.newFixedThreadPool(threads, Batch::worker);
    try {
      Deque<Future<Chunk>> underway = new ArrayDeque<>();
      for (List<Entry> next = read(); !next.isEmpty(); next = read()) {
        List<Entry> entries = next;
        underway.add(workers.submit(() -> compute(entries)));
        if (underway.size() > 2 * threads) {
          write(await(underway.remove()), out, onFailure);
        }
      }
      while (!underway.isEmpty()) {
        write(await(underway.remove()), out, onFailure);
      }
      writeHeaderIfFirst(out);
    } finally {
      workers.shutdownNow();
    }
  }

  /** How many rows have been written. Any thread may ask. */
  public long rows() {
    return rows.get();
  }

  /** About how much of the file has been read. Any thread may ask. */
  public long characters() {
    return characters.get();
  }

  public long failures() {
    return failures;
  }

  private List<Entry> read() {
    budget.check();
    List<Entry> entries = new ArrayList<>();
    long size = 0;
    while (entries.size() < CHUNK_ROWS && size < CHUNK_CHARACTERS) {
      try {
        CsvRow row = reader.next();
        if (row == null) {
          break;
        }
        entries.add(new Entry(row, null));
        for (int column = 0; column < reader.header().size(); column++) {
          size += row.text(column).length() + 1;
        }
      } catch (BadCsv bad) {
        if (!bad.isOfOneRow()) {
          throw bad;
        }
        entries.add(new Entry(null, new Failure(bad.line(), bad.reason(), false)));
      }
    }
    characters.addAndGet(size);
    return entries;
  }

  private Chunk compute(List<Entry> entries) throws IOException {
    Chunk chunk = new Chunk(new StringBuilder(), entries.size(), new ArrayList<>());
    CsvWriter writer = new CsvWriter(chunk.text());
    for (Entry entry : entries) {
      if (Thread.currentThread().isInterrupted()) {
        throw new Cancelled();
      }
      writer.row(cells(entry, chunk.failures()));
    }
    return chunk;
  }

  private List<String> cells(Entry entry, List<Failure> failed) {
    CsvRow row = entry.row();
    if (row == null) {
      failed.add(requireNonNull(entry.failure()));
      return runner.withoutResults(List.of());
    }
    try {
      return runner.run(row);
    } catch (RowRunner.Failed failure) {
      failed.add(new Failure(row.line(), String.valueOf(failure.getMessage()), true));
      return runner.withoutResults(row.cells());
    }
  }

  private void write(Chunk chunk, Writer out, Consumer<Failure> onFailure) throws IOException {
    writeHeaderIfFirst(out);
    out.append(chunk.text());
    chunk.failures().forEach(onFailure);
    failures += chunk.failures().size();
    rows.addAndGet(chunk.rows());
  }

  private void writeHeaderIfFirst(Writer out) throws IOException {
    if (rows.get() == 0) {
      new CsvWriter(out).row(runner.header());
    }
  }

  private static Chunk await(Future<Chunk> chunk) {
    try {
      return chunk.get();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new Cancelled();
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof Error error) {
        throw error;
      }
      throw failed.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(failed);
    }
  }

  private static Thread worker(Runnable work) {
    Thread thread = new Thread(work, "rows");
    thread.setDaemon(true);
    return thread;
  }
}
