package org.ruleproof.language.lowering;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.equations.tables.TableStore;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.io.files.TextDecoder;
import org.ruleproof.language.symbols.SymbolTable;
import org.ruleproof.language.syntax.SyntaxTree;

/** What the blocks of one file share while they are lowered. */
public record FileContext(
    Path path,
    SyntaxTree tree,
    SymbolTable symbols,
    TableStore tables,
    TextDecoder decoder,
    Budget budget) {
  /** The file that a path written in this one means, or null if it is no path at all. */
  public @Nullable Path resolve(String written) {
    return resolve(path, written);
  }

  public static @Nullable Path resolve(Path path, String written) {
    try {
      return path.resolveSibling(written.replace('\\', '/')).normalize();
    } catch (InvalidPathException invalid) {
      return null;
    }
  }
}
