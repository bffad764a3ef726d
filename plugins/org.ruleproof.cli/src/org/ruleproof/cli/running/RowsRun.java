package org.ruleproof.cli.running;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ruleproof.cli.invocation.CommandFailure;
import org.ruleproof.cli.invocation.Exit;
import org.ruleproof.cli.invocation.Invocation;
import org.ruleproof.core.equations.Definition;
import org.ruleproof.core.equations.Input;
import org.ruleproof.core.equations.run.Calculation;
import org.ruleproof.core.equations.run.MissingInput;
import org.ruleproof.core.values.Value;
import org.ruleproof.io.csv.BadCsv;
import org.ruleproof.io.csv.CsvReader;
import org.ruleproof.io.files.AtomicFile;
import org.ruleproof.io.files.InputFiles;
import org.ruleproof.io.rows.Batch;
import org.ruleproof.reports.Json;
import org.ruleproof.reports.TerminalText;

/** {@code run --rows}: a package over each row of a CSV file. */
final class RowsRun {
  private static final int BAR = 20;

  private final Path file;
  private final RunOptions options;
  private final Invocation call;

  RowsRun(Path file, RunOptions options, Invocation call) {
    this.file = file;
    this.options = options;
    this.call = call;
  }

  Exit run(Calculation calculation, Map<Input, Value> settings) throws IOException {
    if (options.explain()) {
      throw CommandFailure.usage("`--explain` is for one run; give one row's values with `--set`");
    }
    if (options.isJson() && options.out().isEmpty()) {
      throw CommandFailure.usage(
          "rows are written as CSV; with `--format json`, name their file with `--out`");
    }
    Path out = options.out().orElse(null);
    if (out != null) {
      call.inputs().requireOther(out);
    }
    boolean inPlace = out != null && InputFiles.replaces(out, file);
    List<String> names = calculation.inputs().stream().map(Input::name).toList();
    try (CsvReader reader = CsvReader.open(file, names, call.decoder())) {
      Batch batch = new Batch(reader, calculation, settings, call.budget());
      if (inPlace && reader.titleLine().isPresent()) {
        throw loss(reader.titleLine().getAsLong(), "this stands above the header");
      }
      calculation.wanted().stream()
          .map(Definition::name)
          .filter(name -> reader.header().contains(name) && !names.contains(name))
          .forEach(
              name ->
                  call.tell(
                      "%s already has a column `%s`; it is kept, and the results go in another"
                          .formatted(file, name)));
      if (out != null) {
        call.during(() -> progress(batch), () -> writeFile(batch, out, inPlace));
      } else {
        // What is printed cannot be taken back.
        reader.lookAhead();
        batch.run(call.out(), failure -> report(failure, false));
      }
      return summarise(batch);
    } catch (BadCsv bad) {
      throw CommandFailure.usage(bad.getMessage());
    } catch (MissingInput missing) {
      String name = missing.input().name();
      if (options.isJson()) {
        call.printJson(Json.object("missing", List.of(name)));
      }
      throw CommandFailure.with(
          Exit.NEEDS_INPUT,
          "%s has no column `%s`; add one, or give `--set %s=VALUE`".formatted(file, name, name));
    }
  }

  private Path writeFile(Batch batch, Path out, boolean inPlace) {
    try {
      AtomicFile.write(
          out,
          writer -> {
            batch.run(writer, failure -> report(failure, inPlace));
            // A wrong guess would garble the only copy.
            if (inPlace && call.guessedEncodingOf(file)) {
              throw CommandFailure.usage(
                  file + " is left as it is; to replace it, name its encoding with `--encoding`");
            }
          });
      return out;
    } catch (IOException trouble) {
      throw new UncheckedIOException(trouble);
    }
  }

  private CommandFailure loss(long line, String reason) {
    return CommandFailure.usage(
        "%s:%d: %s\nReplacing the file would lose that line, so it is left as it is; give `--out` another file."
            .formatted(file, line, reason));
  }

  private void report(Batch.Failure failure, boolean inPlace) {
    if (inPlace && !failure.cellsKept()) {
      throw loss(failure.line(), failure.reason());
    }
    call.tell(file + ":" + failure.line() + ": " + failure.reason());
  }

  private String progress(Batch batch) {
    long size = file.toFile().length();
    String rows = TerminalText.count(batch.rows(), "row");
    if (size == 0) {
      return rows;
    }
    int done = (int) Math.min(BAR, batch.characters() * BAR / size);
    return "[" + "#".repeat(done) + ".".repeat(BAR - done) + "] " + rows;
  }

  private Exit summarise(Batch batch) {
    if (options.isJson()) {
      call.printJson(Json.object("rows", batch.rows(), "failed", batch.failures()));
    } else if (options.out().isPresent()) {
      call.print(
          "Wrote "
              + TerminalText.count(batch.rows(), "row")
              + " to "
              + options.out().orElseThrow()
              + ".");
    }
    if (batch.failures() > 0) {
      throw CommandFailure.with(
          Exit.FAILED,
          String.format(
              Locale.ROOT,
              "%,d of %s failed",
              batch.failures(),
              TerminalText.count(batch.rows(), "row")));
    }
    return Exit.DONE;
  }
}
