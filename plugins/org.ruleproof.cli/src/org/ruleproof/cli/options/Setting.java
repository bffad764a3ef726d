package org.ruleproof.cli.options;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.cli.invocation.CommandFailure;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.forms.model.Answers;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Literals;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * {@code NAME=VALUE}, or {@code NAME} alone, as given on the command line.
 *
 * @param text what follows the sign, or null where there is none
 */
public record Setting(String name, @Nullable String text) {
  private static final Pattern ENTRIES = Pattern.compile("\\[(\\d{1,18})\\.\\.(\\d{1,18})\\]");

  /** How many entries one setting may speak of. */
  private static final int MOST_ENTRIES = 100_000;

  /** A name that holds an equals sign is written in backticks. */
  public static Setting parse(String word) {
    int closing = word.startsWith("`") ? word.indexOf('`', 1) : -1;
    int sign = word.indexOf('=', closing + 1);
    String name = (sign < 0 ? word : word.substring(0, sign)).strip();
    if (closing > 0 && closing == name.length() - 1) {
      name = name.substring(1, closing);
    }
    return new Setting(name, sign < 0 ? null : word.substring(sign + 1));
  }

  /**
   * One for each entry, where it names several as a long example does: {@code debts[9..2000].cost}.
   */
  List<Setting> inEachEntry() {
    List<String> starts = List.of("");
    int done = 0;
    for (Matcher range = ENTRIES.matcher(name); range.find(); done = range.end()) {
      long first = Long.parseLong(range.group(1));
      long last = Long.parseLong(range.group(2));
      if (last < first || last - first >= MOST_ENTRIES / starts.size()) {
        throw CommandFailure.usage(
            String.format(
                Locale.ROOT,
                "cannot set `%s`: name from 1 to %,d entries at once, the lower number first",
                name,
                MOST_ENTRIES));
      }
      String between = name.substring(done, range.start());
      starts =
          starts.stream()
              .flatMap(
                  start ->
                      LongStream.rangeClosed(first, last)
                          .mapToObj(number -> start + between + "[" + number + "]"))
              .toList();
    }
    String end = name.substring(done);
    return starts.stream().map(start -> new Setting(start + end, text)).toList();
  }

  /** The value, as the type reads it. A name alone makes a boolean true. */
  public Value value(Type type) {
    if (text == null) {
      if (type == Type.Basic.BOOLEAN) {
        return Value.TRUE;
      }
      throw CommandFailure.usage("`" + name + "` needs a value: write `" + name + "=VALUE`");
    }
    try {
      return Literals.parse(text, type);
    } catch (BadValue bad) {
      throw CommandFailure.usage("cannot set `" + name + "`: " + bad.getMessage());
    }
  }

  /** Settings as the answers to a form. Of two for one item, the later counts. */
  public static Map<Variable, Value> answers(List<Setting> settings, Form form) {
    Map<Variable, Value> answers = new LinkedHashMap<>();
    for (Setting setting : settings) {
      Map.Entry<Variable, Value> answer = Answers.parse(form, setting.name, setting.text);
      answers.put(answer.getKey(), answer.getValue());
    }
    return answers;
  }
}
