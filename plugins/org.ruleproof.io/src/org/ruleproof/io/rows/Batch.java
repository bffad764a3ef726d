package org.ruleproof.io.rows;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.equations.run.MissingInput;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Cancelled;
import org.ruleproof.io.csv.BadCsv;
import org.ruleproof.io.csv.CsvReader;
import org.ruleproof.io.csv.CsvRow;
import org.ruleproof.io.csv.CsvWriter;

/**
 * Streams rows through a job. One thread reads and writes, in order; between the two, a few chunks
 * at a time are computed on all cores, so memory does not grow with the file.
 */
public final class Batch {
  /** A row as it was read: its cells, or why they could not be told apart. */
  private record Entry(@Nullable CsvRow row, @Nullable RowNote failure) {}

  /** Some rows of output. */
  private record Chunk(StringBuilder text, int rows, int failures, List<RowNote> notes) {}

  private static final int CHUNK_ROWS = 512;
  private static final int CHUNK_CHARACTERS = 1 << 16;

  private final CsvReader reader;
  private final RowJob job;
  private final Budget budget;
  private final AtomicLong rows = new AtomicLong();
  private final AtomicLong characters = new AtomicLong();
  private long failures;

  public Batch(CsvReader reader, RowJob job, Budget budget) {
    this.reader = reader;
    this.job = job;
    this.budget = budget;
  }

  /**
   * Writes the header, and a row for each that is read. Nothing is written until the first rows
   * have been computed.
   *
   * @param out null where only the notes are wanted
   * @throws BadCsv if the rest of the file cannot be read
   * @throws MissingInput if a row needs an input for which there is no column
   */
  public void run(@Nullable Writer out, Consumer<RowNote> onNote) throws IOException {
    int threads = Runtime.getRuntime().availableProcessors();
    ExecutorService workers = Executors.newFixedThreadPool(threads, Batch::worker);
    try {
      Deque<Future<Chunk>> underway = new ArrayDeque<>();
      for (List<Entry> next = read(); !next.isEmpty(); next = read()) {
        List<Entry> entries = next;
        underway.add(workers.submit(() -> compute(entries, out != null)));
        if (underway.size() > 2 * threads) {
          write(await(underway.remove()), out, onNote);
        }
      }
      while (!underway.isEmpty()) {
        write(await(underway.remove()), out, onNote);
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
        entries.add(
            new Entry(null, new RowNote(bad.line(), RowNote.Kind.UNREADABLE, "", bad.reason())));
      }
    }
    characters.addAndGet(size);
    return entries;
  }

  private Chunk compute(List<Entry> entries, boolean writes) throws IOException {
    StringBuilder text = new StringBuilder();
    CsvWriter writer = new CsvWriter(text);
    List<RowNote> notes = new ArrayList<>();
    int failed = 0;
    for (Entry entry : entries) {
      if (Thread.currentThread().isInterrupted()) {
        throw new Cancelled();
      }
      int before = notes.size();
      List<String> cells = cells(entry, notes);
      if (notes.size() > before
          && notes.subList(before, notes.size()).stream().anyMatch(RowNote::fails)) {
        failed++;
      }
      if (writes) {
        writer.row(cells);
      }
    }
    return new Chunk(text, entries.size(), failed, notes);
  }

  private List<String> cells(Entry entry, List<RowNote> notes) {
    CsvRow row = entry.row();
    if (row != null) {
      return job.run(row, notes);
    }
    RowNote why = requireNonNull(entry.failure());
    notes.add(why);
    return job.unreadable(why);
  }

  private void write(Chunk chunk, @Nullable Writer out, Consumer<RowNote> onNote)
      throws IOException {
    writeHeaderIfFirst(out);
    if (out != null) {
      out.append(chunk.text());
    }
    chunk.notes().forEach(onNote);
    failures += chunk.failures();
    rows.addAndGet(chunk.rows());
  }

  private void writeHeaderIfFirst(@Nullable Writer out) throws IOException {
    if (out != null && rows.get() == 0) {
      new CsvWriter(out).row(job.header());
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
