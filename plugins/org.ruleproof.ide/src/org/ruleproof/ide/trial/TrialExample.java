package org.ruleproof.ide.trial;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ruleproof.core.values.Elements;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Presence;
import org.ruleproof.core.values.Value;
import org.ruleproof.ide.fixes.ExampleEdits;
import org.ruleproof.io.loading.LoadedFile;
import org.ruleproof.language.RuleFile;
import org.ruleproof.language.syntax.Edit;

/**
 * Answers and what they give, to be kept as an {@code example}.
 *
 * @param expectations conditions as they are written; with none, there is nothing to keep
 */
public record TrialExample(Map<String, Value> answers, List<String> expectations) {

  /** The edit that adds it to the block of this name, if the file is a rule file that has one. */
  public Optional<Edit> edit(LoadedFile file, String block, String title) {
    if (!(file instanceof RuleFile rules)) {
      return Optional.empty();
    }
    return rules.blocks().stream()
        .filter(each -> each.part().name().equals(block))
        .findFirst()
        .map(each -> ExampleEdits.add(rules, each, title, answers, expectations));
  }

  /** That a variable, as it is written, has the value; nothing where that has no literal. */
  static Optional<String> expectation(String variable, Value value) {
    if (value instanceof Num number && !number.terminates()) {
      return Optional.of(
          "round(%s, %d) = %s"
              .formatted(variable, ValueWording.PLACES, number.round(ValueWording.PLACES)));
    }
    return hasLiteral(value) ? Optional.of(variable + " = " + value) : Optional.empty();
  }

  private static boolean hasLiteral(Value value) {
    if (value instanceof Elements all) {
      return all.elements().stream().allMatch(TrialExample::hasLiteral);
    } else if (value instanceof Value.Fields record) {
      return !record.fields().containsKey(Presence.FIELD)
          && record.fields().values().stream().allMatch(TrialExample::hasLiteral);
    }
    return value != Value.ABSENT
        && !(value instanceof Value.Foreign)
        && !(value instanceof Num number && !number.terminates());
  }
}
