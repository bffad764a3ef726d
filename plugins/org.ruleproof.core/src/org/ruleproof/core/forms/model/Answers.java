package org.ruleproof.core.forms.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.NearestName;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Literals;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** Reads answers as a person gives them: a name, and perhaps a text. */
public final class Answers {
  private Answers() {}

  /**
   * The item of that name. An option may go without its menu's name, where that is unambiguous.
   *
   * @throws BadValue if there is none, or several
   */
  public static Item item(Form form, String name) {
    List<Item> options = new ArrayList<>();
    for (Item item : form.items()) {
      if (item.name().equals(name)) {
        return item;
      }
      if (form.shortName(item).equals(name)) {
        options.add(item);
      }
    }
    if (options.size() == 1) {
      return options.get(0);
    }
    if (options.size() > 1) {
      throw new BadValue("`" + name + "` could be " + quoted(options));
    }
    List<String> known =
        form.items().stream().flatMap(i -> Stream.of(i.name(), form.shortName(i))).toList();
    String hint = NearestName.among(name, known).map(n -> "; did you mean `" + n + "`?").orElse("");
    throw new BadValue("there is no item `" + name + "`" + hint);
  }

  /**
   * What {@code NAME[=TEXT]} answers. A name alone selects what takes no typing, and {@code false}
   * leaves an option, button or feature unselected. {@code menu=option} selects that option.
   *
   * @throws BadValue if it names no item, or the text is no value of its type
   */
  public static Map.Entry<Variable, Value> parse(Form form, String name, @Nullable String text) {
    Item item = item(form, name);
    if (!item.isAnswerable()) {
      return Map.entry(option(form, item, text).variable(), Value.TRUE);
    }
    Type type = item.variable().type();
    Value tick = form.tick(item.variable());
    boolean ticked = tick != null;
    if (text == null && !ticked && type != Type.Basic.BOOLEAN) {
      throw new BadValue("`" + name + "` needs a value: write `" + name + "=VALUE`");
    }
    try {
      Value value =
          text == null || (ticked && text.equals("()"))
              ? Value.TRUE
              : Literals.parse(text, ticked ? Type.Basic.BOOLEAN : type);
      return Map.entry(
          item.variable(), tick == null ? value : value == Value.TRUE ? tick : Value.ABSENT);
    } catch (BadValue bad) {
      throw new BadValue("cannot set `" + name + "`: " + bad.getMessage());
    }
  }

  private static Item option(Form form, Item menu, @Nullable String text) {
    return menu.options().stream()
        .filter(option -> form.shortName(option).equals(text) || option.name().equals(text))
        .findFirst()
        .orElseThrow(
            () ->
                new BadValue(
                    "choose an option of `" + menu.name() + "`: " + quoted(menu.options())));
  }

  private static String quoted(List<Item> items) {
    String names =
        items.stream().limit(10).map(i -> "`" + i.name() + "`").collect(Collectors.joining(" or "));
    return items.size() > 10 ? names + " or another" : names;
  }
}
