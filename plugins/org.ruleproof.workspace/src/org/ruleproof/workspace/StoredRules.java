package org.ruleproof.workspace;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.io.files.FileTrouble;
import org.ruleproof.io.tables.Database;
import org.ruleproof.language.RuleReader;
import org.ruleproof.language.files.FileAccess;

/**
 * Reads rules with a database at hand: for their tables, and for files that are not on the disk.
 */
public final class StoredRules {
  private StoredRules() {}

  /** As {@link Documents#read}. */
  public static Document read(Path file, Budget budget, Database database) throws FileTrouble {
    if (!FileKind.RULES.matches(file)) {
      return Documents.read(file, budget);
    }
    try {
      FileAccess files =
          (path, limits) ->
              Files.exists(path)
                  ? FileAccess.DISK.read(path, limits)
                  : stored(path, limits, database);
      return new RuleReader(files, database, budget).open(file).document();
    } catch (IOException failure) {
      throw FileTrouble.reading(file, failure);
    }
  }

  private static byte[] stored(Path file, Budget budget, Database database) throws IOException {
    String source =
        database
            .ruleFile(String.valueOf(file.getFileName()))
            .orElseThrow(
                () -> new IOException("it is neither on the disk nor in the table `rule_files`"));
    budget.require(Limit.FILE_SIZE, source.length());
    return source.getBytes(StandardCharsets.UTF_8);
  }
}
