package org.ruleproof.ui.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;

/**
 * A completion's snippet, as the text to insert and the places in it.
 *
 * @param fields by their number, the places that are typed over together
 * @param exit where the caret goes last
 */
record Snippet(String text, SortedMap<Integer, List<IRegion>> fields, int exit) {
  private static final Pattern MARKUP = Pattern.compile("\\\\(.)|\\$\\{(\\d+):([^}]*)}|\\$(\\d+)");

  /** {@code newLine} is a line break and the indentation to follow it. */
  static Snippet expand(String snippet, String newLine) {
    StringBuilder text = new StringBuilder();
    SortedMap<Integer, List<IRegion>> fields = new TreeMap<>();
    Matcher markup = MARKUP.matcher(snippet.replace("\n", newLine));
    while (markup.find()) {
      markup.appendReplacement(text, "$1$3");
      String number = markup.group(2) != null ? markup.group(2) : markup.group(4);
      if (number != null) {
        int length = Objects.toString(markup.group(3), "").length();
        fields
            .computeIfAbsent(Integer.valueOf(number), first -> new ArrayList<>())
            .add(new Region(text.length() - length, length));
      }
    }
    markup.appendTail(text);
    List<IRegion> exit = fields.remove(0);
    return new Snippet(
        text.toString(), fields, exit == null ? text.length() : exit.get(0).getOffset());
  }
}
