package org.ruleproof.core.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.io.files.FileAccess;
import org.ruleproof.language.RuleReader;

/** Writes small random forms, one declaration or rule to a line, whose states can all be tried. */
public final class RandomForms {
  private final Random random;
  private final boolean withValues;
  private final List<String> selectable = new ArrayList<>();
  private final List<String> numbers = new ArrayList<>();
  private final List<String> lines = new ArrayList<>();

  private RandomForms(long seed, boolean withValues) {
    random = new Random(seed * 7919 + 13);
    this.withValues = withValues;
  }

  /** With values, it has two integer inputs whose ranges lie within 0..3, and perhaps lets. */
  public static String text(long seed, boolean withValues) {
    return new RandomForms(seed, withValues).form();
  }

  public static Form read(String text) {
    Document document =
        new RuleReader(FileAccess.DISK, Budget.STANDARD)
            .open(Path.of("random.rules"), text)
            .document();
    assertThat(document.basicFindings()).as(text).isEmpty();
    return ((PlainForm) Objects.requireNonNull(document.parts().get(0).block())).form();
  }

  private String form() {
    List<String> kinds =
        new ArrayList<>(withValues ? List.of("x", "y", "a", "m") : List.of("a", "b", "c", "m"));
    Collections.shuffle(kinds, random);
    kinds.forEach(this::declare);
    if (withValues && chance(60)) {
      for (int i = random.nextInt(3); i >= 0; i--) {
        lines.add("let v be " + number() + guard(75) + ";");
      }
      numbers.add("v");
    }
    for (int i = random.nextInt(withValues ? 4 : 7); i >= 0; i--) {
      lines.add(rule() + ";");
    }
    return "form F {\n" + String.join("\n", lines) + "\n}\n";
  }

  private void declare(String name) {
    String shown = !selectable.isEmpty() && chance(20) ? " shown if " + condition(1) : "";
    if (name.equals("m")) {
      lines.add("menu m" + shown + (withValues ? " { p, q }" : " { p, q, r }"));
      selectable.addAll(withValues ? List.of("p", "q") : List.of("p", "q", "r"));
    } else if (name.equals("x") || name.equals("y")) {
      String range = random.nextInt(2) + ".." + (2 + random.nextInt(2));
      lines.add("input " + name + ": integer in " + range + shown + ";");
      if (!selectable.isEmpty() && chance(10)) {
        lines.add("let " + name + " be " + number() + guard(100) + ";");
      }
      numbers.add(name);
    } else {
      lines.add("input " + name + (name.equals("c") ? ": boolean" : ": signal") + shown + ";");
    }
    selectable.add(name);
  }

  private String rule() {
    return switch (random.nextInt(10)) {
      case 0, 1 -> "require " + names() + guard(70);
      case 2, 3 -> "exclude " + names() + guard(85);
      case 4 -> "allow only " + (1 + random.nextInt(2)) + " options from m" + guard(30);
      case 5 -> (chance(50) ? "terminate" : "enter done") + guard(90);
      default -> "require " + condition(2) + guard(60);
    };
  }

  private String names() {
    return pick(selectable) + (chance(25) ? ", " + pick(selectable) : "");
  }

  private String guard(int percent) {
    return chance(percent) ? " if " + condition(1) : "";
  }

  private String condition(int depth) {
    if (depth > 0 && chance(45)) {
      String connective = pick(List.of(" and ", " or ", " implies "));
      String both = "(" + condition(depth - 1) + connective + condition(depth - 1) + ")";
      return chance(20) ? "(not " + both + ")" : both;
    }
    if (!numbers.isEmpty() && chance(60)) {
      String left = chance(70) ? pick(numbers) : number();
      return left + pick(List.of(" < ", " <= ", " = ", " != ", " > ", " >= ")) + number();
    }
    if (selectable.contains("m") && chance(10)) {
      return "count(m)" + pick(List.of(" = ", " > ", " < ")) + random.nextInt(3);
    }
    String name = pick(selectable);
    return name.equals("c") && chance(40)
        ? pick(List.of("(c and true)", "c = false"))
        : name + (chance(30) ? " not selected" : " selected");
  }

  private String number() {
    if (numbers.isEmpty() || chance(60)) {
      return String.valueOf(random.nextInt(4));
    }
    String name = pick(numbers);
    return pick(
        List.of(
            name,
            name,
            name + " + 1",
            "3 - " + name,
            "2 div " + name,
            "coalesce(" + name + ", 1)"));
  }

  private boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
