package org.ruleproof.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.ruleproof.api.internal.JavaFunctions;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.io.tables.Database;
import org.ruleproof.workspace.Documents;
import org.ruleproof.workspace.StoredRules;

/**
 * Loads rules. It is immutable: each {@code with} gives another.
 *
 * <pre>{@code
 * RuleFile file = new Ruleproof().load(Path.of("sales-tax.rules"));
 * }</pre>
 */
public final class Ruleproof {
  private final Budget budget;
  private final List<Extension> extensions;
  private final @Nullable Database database;

  /** With the standard limits, and no extensions. */
  public Ruleproof() {
    this(Budget.STANDARD, List.of(), null);
  }

  private Ruleproof(Budget budget, List<Extension> extensions, @Nullable Database database) {
    this.database = database;
    this.budget = budget;
    this.extensions = extensions;
  }

  /** Adds functions from Java. */
  public Ruleproof with(Extension extension) {
    return new Ruleproof(
        budget, Stream.concat(extensions.stream(), Stream.of(extension)).toList(), database);
  }

  /**
   * Takes the tables that rules name as {@code "database:NAME"} from a database, and from its table
   * {@code rule_files(name, source)} any rule file that is not on the disk. Both are read on
   * loading.
   */
  public Ruleproof withDatabase(DataSource source) {
    return new Ruleproof(budget, extensions, new Database(source::getConnection));
  }

  /**
   * Raises or lowers a limit, named as for {@code --limit}.
   *
   * @throws IllegalArgumentException if there is no such limit, or the amount is not above 0
   */
  public Ruleproof withLimit(String name, long amount) {
    Limit limit =
        Limit.named(name)
            .orElseThrow(
                () ->
                    Unknown.name("limit", name, Stream.of(Limit.values()).map(Limit::id).toList()));
    if (amount <= 0) {
      throw new IllegalArgumentException("the limit `" + name + "` must be above 0");
    }
    return new Ruleproof(budget.with(limit, amount), extensions, database);
  }

  /**
   * Reads a rule file, a feature model or an XLSForm. What is wrong inside it is no exception here,
   * but among its {@linkplain RuleFile#check findings}.
   */
  public RuleFile load(Path file) throws IOException {
    JavaFunctions functions = new JavaFunctions();
    extensions.forEach(extension -> extension.register(functions::add));
    Document document =
        database == null ? Documents.read(file, budget) : StoredRules.read(file, budget, database);
    return new RuleFile(document, budget, functions);
  }
}
