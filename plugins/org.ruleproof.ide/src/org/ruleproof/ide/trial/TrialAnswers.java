package org.ruleproof.ide.trial;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.forms.FormBlock;
import org.ruleproof.core.forms.model.FormLayout;
import org.ruleproof.core.values.Value;

/**
 * The answers to a form or a package as they were typed, by name. They outlast edits of the rules,
 * so those that a block has no use for are passed over. An entry of a group exists while its name,
 * such as {@code drivers[2]}, has an answer.
 */
public record TrialAnswers(Map<String, String> typed) {
  public static final TrialAnswers NONE = new TrialAnswers(Map.of());

  static final String TICKED = "true";

  public TrialAnswers {
    typed = Map.copyOf(typed);
  }

  /** Those of the example of a finding in a block. */
  public static TrialAnswers of(Map<String, Value> example, @Nullable Block block) {
    Map<String, String> keys = new HashMap<>();
    if (block instanceof FormBlock form) {
      inFirstEntries(form.form().layout("").elements(), "", keys);
    }
    Map<String, String> typed = new HashMap<>();
    example.forEach(
        (name, value) -> {
          if (value != Value.ABSENT) {
            String key = keys.getOrDefault(name, name);
            typed.put(key, value.display());
            for (int end = key.indexOf("]."); end >= 0; end = key.indexOf("].", end + 1)) {
              typed.put(key.substring(0, end + 1), TICKED);
            }
          }
        });
    return new TrialAnswers(typed);
  }

  /** Where one entry stands for all, an example does not number it. */
  private static void inFirstEntries(
      List<FormLayout.Element> elements, String prefix, Map<String, String> keys) {
    for (FormLayout.Element element : elements) {
      String inner = prefix;
      if (element instanceof FormLayout.Repeat repeat) {
        keys.put(repeat.name(), prefix + repeat.name() + "[1]");
        inner = prefix + repeat.name() + "[1].";
      } else if (element instanceof FormLayout.Question question) {
        FormInstance.answerable(question.item())
            .forEach(item -> keys.put(item.name(), prefix + item.name()));
      }
      inFirstEntries(element.elements(), inner, keys);
    }
  }

  /** With no text, the answer is taken back. */
  public TrialAnswers with(String name, String text) {
    Map<String, String> changed = new HashMap<>(typed);
    changed.compute(name, (key, old) -> text.isEmpty() ? null : text);
    return new TrialAnswers(changed);
  }

  /** After a click on an option of a row. */
  public TrialAnswers choosing(TrialRow row, TrialOption option) {
    return (row.kind() == TrialRow.Kind.ONE_OF ? clearing(row) : this)
        .with(option.name(), option.answer());
  }

  public TrialAnswers clearing(TrialRow question) {
    Map<String, String> changed = new HashMap<>(typed);
    changed.remove(question.key());
    question.options().forEach(option -> changed.remove(option.name()));
    return new TrialAnswers(changed);
  }

  /** After a click on a row of the kind {@code ADD}. */
  public TrialAnswers adding(TrialRow button) {
    return with(button.value(), TICKED);
  }

  /** Without an entry and its answers. Those after it move up. */
  public TrialAnswers removing(TrialRow entry) {
    int bracket = entry.key().lastIndexOf('[') + 1;
    String group = entry.key().substring(0, bracket);
    int removed = Integer.parseInt(entry.key(), bracket, entry.key().length() - 1, 10);
    Pattern within = Pattern.compile(Pattern.quote(group) + "(\\d{1,9})(].*)", Pattern.DOTALL);
    Map<String, String> kept = new HashMap<>();
    typed.forEach(
        (name, text) -> {
          Matcher parts = within.matcher(name);
          int number = parts.matches() ? Integer.parseInt(parts.group(1)) : 0;
          if (number != removed) {
            kept.put(number < removed ? name : group + (number - 1) + parts.group(2), text);
          }
        });
    return new TrialAnswers(kept);
  }
}
