package org.ruleproof.language;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.ruleproof.core.equations.tables.TableStore;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.io.files.FileAccess;
import org.ruleproof.language.syntax.SyntaxTree;

/** Reads rule files with what they import. It keeps nothing, and any thread may use it. */
public final class RuleReader {
  private final FileAccess files;
  private final TableStore tables;
  private final Budget budget;

  public RuleReader(FileAccess files, Budget budget) {
    this(files, TableStore.NONE, budget);
  }

  /** A reader that takes the tables kept in a database from the store. */
  public RuleReader(FileAccess files, TableStore tables, Budget budget) {
    this.tables = tables;
    this.files = files;
    this.budget = budget;
  }

  /**
   * Reads a file. Its findings name it as the path does.
   *
   * @throws IOException only if this file cannot be read; all else is a finding
   */
  public RuleFile open(Path file) throws IOException {
    return new ImportTraversal(files, tables, budget)
        .complete(ParsedFile.read(file, files, budget));
  }

  /** Reads a text as if it were the content of the file, which need not exist. */
  public RuleFile open(Path file, String text) {
    return open(file, parse(file, text));
  }

  /** Goes on from {@link #parse}. */
  public RuleFile open(Path file, SyntaxTree tree) {
    return new ImportTraversal(files, tables, budget).complete(new ParsedFile(file, tree));
  }

  /** The same reader, which gives up when the token fires. */
  public RuleReader cancelledBy(Cancellation token) {
    return new RuleReader(files, tables, budget.cancelledBy(token));
  }

  /** A reader that takes these texts, keyed by absolute and normal path, for those of the files. */
  public RuleReader supposing(Map<Path, String> texts) {
    return new RuleReader(
        files.overlaidBy(file -> Optional.ofNullable(texts.get(file))), tables, budget);
  }

  /** Parses the text, and no more. */
  public SyntaxTree parse(Path file, String text) {
    return ParsedFile.of(file, text, budget).tree();
  }
}
