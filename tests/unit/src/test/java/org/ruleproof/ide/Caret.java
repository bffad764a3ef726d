package org.ruleproof.ide;

import java.util.List;
import org.ruleproof.ide.languages.EditedFile;
import org.ruleproof.language.Read;
import org.ruleproof.language.RuleFile;
import org.ruleproof.workspace.Workspace;

/** A text with a caret in it, written {@code ‸}. */
public record Caret(String text, int offset) {
  /** A project that has no other file. */
  public static final ProjectFiles ALONE = new ProjectFiles(Workspace.STANDARD, List::of);

  public static Caret in(String marked) {
    return new Caret(marked.replace("‸", ""), marked.indexOf('‸'));
  }

  public EditedFile edited() {
    return EditedFile.of(read(), Workspace.STANDARD).orElseThrow();
  }

  public RuleFile read() {
    return Read.text(text);
  }
}
