package org.ruleproof.cli.running;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ruleproof.cli.invocation.CommandFailure;
import org.ruleproof.core.associons.Element;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Literals;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;
import org.ruleproof.language.syntax.Lexemes;

/** A tuple on the command line. An element needs quotes only if it holds a comma or a quote. */
final class TupleArgument {
  private static final Pattern ELEMENT =
      Pattern.compile(
          "\\s*+(\"(?:[^\"\\\\]++|\\\\.)*+\"|`[^`]++`|date\\(\"[^\"]*+\"\\)|[^,\"`]++)\\s*+(,|\\z)");

  private TupleArgument() {}

  /** Unless it is {@code typed}, a decimal or a date is read as a text, as a cell is. */
  static List<Value> parse(String argument, boolean typed, Budget budget) {
    String text = argument.strip().replaceFirst("(?s)^\\((.*)\\);?$", "$1");
    List<Value> tuple = new ArrayList<>();
    Matcher next = ELEMENT.matcher(text);
    while (next.lookingAt()) {
      tuple.add(element(next.group(1).strip(), typed, budget));
      if (next.group(2).isEmpty()) {
        return tuple;
      }
      next.region(next.end(), text.length());
    }
    throw CommandFailure.usage(
        "`" + argument + "` is no tuple; write one such as \"(reach, a, d)\"");
  }

  private static Value element(String word, boolean typed, Budget budget) {
    if (word.startsWith("\"")) {
      return new Value.Text(Lexemes.text(word));
    }
    if (typed) {
      String bare = word.replaceFirst("^date\\(\"(.*)\"\\)$", "$1");
      try {
        return Literals.parse(
            bare, bare.indexOf('-', 1) > 0 ? Type.Basic.DATE : Type.Basic.DECIMAL);
      } catch (BadValue neither) {
        // It is a name.
      }
    }
    return word.startsWith("`") ? new Value.Text(Lexemes.name(word)) : Element.ofCell(word, budget);
  }
}
