package org.ruleproof.language;

import java.nio.file.Path;
import java.util.List;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.io.files.FileAccess;

/** Reads a text as a rule file, for tests. */
public final class Read {
  public static final RuleReader READER = new RuleReader(FileAccess.DISK, Budget.STANDARD);

  private Read() {}

  public static RuleFile text(String text) {
    return READER.open(Path.of("test.rules"), text);
  }

  /** The quick findings, each as {@code code at «text»: message}. */
  public static List<String> problems(RuleFile file) {
    return file.document().quickFindings().stream()
        .map(each -> each.code().id() + " at «" + each.place().text() + "»: " + each.message())
        .toList();
  }

  public static List<String> problems(String text) {
    return problems(text(text));
  }
}
