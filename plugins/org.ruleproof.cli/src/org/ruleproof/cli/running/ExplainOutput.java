package org.ruleproof.cli.running;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ruleproof.cli.invocation.Invocation;
import org.ruleproof.core.equations.run.DerivationStep;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Value;
import org.ruleproof.reports.Json;
import org.ruleproof.reports.TerminalText;

/** {@code --explain}: how values came about, each after those that it needed. */
final class ExplainOutput {
  private static final int LONGEST = 200;

  /**
   * One value.
   *
   * @param rule what computed it; null for one that was given
   */
  record Entry(
      String name, Value value, @Nullable Span rule, Map<String, Value> used, List<String> notes) {
    static Entry of(DerivationStep step) {
      Span rule = step.given() ? null : step.definition().place();
      return new Entry(step.definition().name(), step.value(), rule, step.used(), step.notes());
    }
  }

  private ExplainOutput() {}

  static List<Map<String, Object>> json(List<Entry> entries) {
    return entries.stream().map(ExplainOutput::json).toList();
  }

  static void print(List<Entry> entries, Invocation call) {
    for (Entry entry : entries) {
      Span rule = entry.rule();
      call.print(
          setting(entry.name(), entry.value())
              + (rule == null && entry.value() != Value.ABSENT ? "  (given)" : ""));
      if (rule != null) {
        call.print(
            "  line "
                + rule.line()
                + ": "
                + TerminalText.shortened(rule.text().replaceAll("\\s+", " "), LONGEST));
      }
      if (!entry.used().isEmpty()) {
        call.print("  with " + settings(entry.used()));
      }
      entry.notes().forEach(note -> call.print("  as " + note));
    }
  }

  /** {@code name = value}, as a rule file would write it. */
  static String setting(String name, Value value) {
    return name + " = " + (value == Value.ABSENT ? "(no value)" : value);
  }

  static String settings(Map<String, Value> values) {
    return values.entrySet().stream()
        .map(each -> TerminalText.shortened(setting(each.getKey(), each.getValue()), LONGEST))
        .collect(joining(", "));
  }

  private static Map<String, Object> json(Entry entry) {
    Map<String, Object> json = Json.object("name", entry.name(), "value", entry.value());
    Span rule = entry.rule();
    if (rule != null) {
      json.putAll(
          Json.object(
              "file",
              rule.file(),
              "line",
              rule.line(),
              "text",
              rule.text(),
              "with",
              entry.used(),
              "notes",
              entry.notes()));
    }
    return json;
  }
}
