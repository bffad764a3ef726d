package org.ruleproof.formats.xlsform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.ruleproof.formats.xlsform.Draft.Line;

/** A small random form whose every question has few answers, so that all can be tried. */
final class RandomSurvey {
  private final Random random;
  private final Draft draft = new Draft();
  private final List<Line> above = new ArrayList<>();

  private RandomSurvey(Random random) {
    this.random = random;
  }

  static Draft of(long seed) {
    RandomSurvey survey = new RandomSurvey(new Random(seed));
    int opens = 1 + survey.random.nextInt(6);
    for (int i = 0; i < 7; i++) {
      if (i == opens) {
        survey.draft.add(Line.when("begin group", "g", survey.condition(1)));
      }
      survey.addRow("q" + i);
      if (i == Math.min(6, opens + 1)) {
        survey.draft.add(Line.of("end group", "g"));
      }
    }
    return survey.draft;
  }

  /** Every answer to a question that could keep its constraint, and none at all. */
  static List<List<String>> answers(Line line) {
    String all = line.type().equals("integer") ? ",0,1,2" : ",a,b,2";
    String several = line.type().equals("select_multiple") ? ",a b,a 2,b 2,a b 2" : "";
    return Arrays.stream((all + several).split(","))
        .map(answer -> answer.isEmpty() ? List.<String>of() : List.of(answer.split(" ")))
        .toList();
  }

  private void addRow(String name) {
    String type =
        above.isEmpty()
            ? "select_one"
            : pick(
                "select_one",
                "select_one",
                "select_multiple",
                "integer",
                "integer",
                "calculate",
                "note");
    String relevant = above.isEmpty() || random.nextInt(3) == 0 ? "" : condition(1);
    List<String> choices = type.startsWith("select") ? List.of("a", "b", "2") : List.of();
    boolean required = random.nextInt(type.equals("note") ? 4 : 2) == 0;
    String constraint = type.equals("note") ? "" : constraint(type);
    String calculation =
        type.equals("calculate")
            ? pick(
                "if(%s, %s, %s)".formatted(condition(0), value(), value()),
                value() + " + " + value(),
                condition(0))
            : "";
    String filter =
        choices.isEmpty() || above.isEmpty() || random.nextInt(4) > 0
            ? ""
            : pick("name != ", "size <= ", "size = ") + field();
    Line line = new Line(type, name, choices, relevant, constraint, required, calculation, filter);
    draft.add(line);
    if (!type.equals("note")) {
      above.add(line);
    }
  }

  private String constraint(String type) {
    String own = pick(". != ", ". > ", ". <= ", "1 + . = ") + value();
    String rule =
        type.equals("select_multiple") && random.nextBoolean()
            ? "count-selected(.) > " + value()
            : own;
    String extra =
        above.isEmpty() || random.nextBoolean() ? "" : rule + pick("", " or " + condition(0));
    if (type.equals("integer")) {
      return ". >= 0 and . <= 2" + (extra.isEmpty() ? "" : " and (" + extra + ")");
    }
    // The order of several choices, which comparing them as texts would show, is not modelled.
    return type.equals("select_multiple") && extra.startsWith(". != $") ? "" : extra;
  }

  private String condition(int depth) {
    if (depth > 0 && random.nextInt(3) > 0) {
      return pick("(%s and %s)", "(%s or %s)", "(%s and not(%s))")
          .formatted(condition(0), condition(0));
    }
    Line line = above.get(random.nextInt(above.size()));
    String read = "${" + line.name() + "}";
    if (line.type().startsWith("select") && random.nextBoolean()) {
      return pick("selected(%s, 'a')", "selected(%s, 'b')", "count-selected(%s) > 1")
          .formatted(read);
    }
    return read + pick(" = ", " != ", " != ", " > ", " <= ") + pick(literal(), literal(), value());
  }

  private String value() {
    return above.isEmpty() || random.nextBoolean() ? literal() : field();
  }

  private String field() {
    List<Line> single =
        above.stream().filter(line -> !line.type().equals("select_multiple")).toList();
    return "${" + single.get(random.nextInt(single.size())).name() + "}";
  }

  private String literal() {
    return pick("'a'", "'b'", "''", "0", "1", "2");
  }

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }
}
