package org.ruleproof.ide.fixes;

import java.util.List;
import org.ruleproof.language.syntax.Edit;

/** A change to the file of a finding, and the words that offer it. */
public record Fix(String title, List<Edit> edits) {
  static Fix of(String title, Edit edit) {
    return new Fix(title, List.of(edit));
  }
}
