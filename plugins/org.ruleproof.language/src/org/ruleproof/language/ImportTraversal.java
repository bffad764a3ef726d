package org.ruleproof.language;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ruleproof.core.equations.tables.TableStore;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.io.files.FileAccess;
import org.ruleproof.language.lowering.FileContext;
import org.ruleproof.language.rules.Import;
import org.ruleproof.language.symbols.SymbolTable;
import org.ruleproof.language.syntax.Lexemes;

/**
 * Follows the imports of one file depth first, and lowers each file after those that it imports.
 */
final class ImportTraversal {
  /** A file whose imports are being read. */
  private static final class Open {
    final FileContext context;
    final Path identity;
    final Deque<Import> rest;
    final Imports imports = new Imports();

    Open(FileContext context, Path identity) {
      this.context = context;
      this.identity = identity;
      this.rest = new ArrayDeque<>(context.tree().root().getImports());
    }
  }

  private final FileAccess files;
  private final TableStore tables;
  private final Budget budget;
  private final Deque<Open> path = new ArrayDeque<>();
  private final Set<Path> begun = new HashSet<>();
  private final Map<Path, FileLowering> done = new HashMap<>();

  ImportTraversal(FileAccess files, TableStore tables, Budget budget) {
    this.tables = tables;
    this.files = files;
    this.budget = budget;
  }

  RuleFile complete(ParsedFile root) {
    begin(root);
    while (true) {
      budget.check();
      Open file = path.element();
      if (!file.rest.isEmpty()) {
        follow(file, file.rest.element());
        continue;
      }
      FileLowering lowered = new FileLowering(file.context, file.imports);
      path.pop();
      if (path.isEmpty()) {
        return lowered.file();
      }
      done.put(file.identity, lowered);
    }
  }

  private void begin(ParsedFile file) {
    FileContext context =
        new FileContext(
            file.path(), file.tree(), new SymbolTable(), tables, files.decoder(), budget);
    Open open = new Open(context, identity(file.path()));
    begun.add(open.identity);
    path.push(open);
  }

  /** Either settles the import, or begins its file and meets the same import again afterwards. */
  private void follow(Open file, Import line) {
    String written = Lexemes.text(line.getPath().getText());
    Span place = file.context.tree().span(line.getPath());
    Path target = file.context.resolve(written);
    if (target == null) {
      file.imports.fail(
          Finding.of(Code.UNKNOWN_NAME, place, written, "this is not the name of a file"));
      file.rest.remove();
      return;
    }
    file.imports.dependOn(target);
    Path identity = identity(target);
    FileLowering lowered = done.get(identity);
    if (lowered != null) {
      file.imports.add(lowered);
    } else if (begun.contains(identity)) {
      file.imports.fail(Finding.of(Code.CYCLE, place, written, loop(identity)));
    } else {
      try {
        begin(ParsedFile.read(target, files, budget));
        return;
      } catch (IOException failure) {
        String message = "cannot read `" + written + "`: " + FileAccess.reason(failure);
        file.imports.fail(Finding.of(Code.UNKNOWN_NAME, place, written, message));
      }
    }
    file.rest.remove();
  }

  private String loop(Path start) {
    List<String> names = new ArrayList<>();
    for (Iterator<Open> outermostFirst = path.descendingIterator(); outermostFirst.hasNext(); ) {
      Open file = outermostFirst.next();
      if (!names.isEmpty() || file.identity.equals(start)) {
        names.add(String.valueOf(file.context.path().getFileName()));
      }
    }
    return "files import each other: " + String.join(" -> ", names) + " -> " + names.get(0);
  }

  /** One file may be reached by several paths, through links. */
  private static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException notOnDisk) {
      return file.toAbsolutePath().normalize();
    }
  }
}
