package org.ruleproof.ide.completion;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A completion's snippet, as the text to insert and the places in it.
 *
 * @param fields by their number, the places that are typed over together
 * @param exit where the caret goes last
 */
public record Snippet(String text, SortedMap<Integer, List<Place>> fields, int exit) {
  private static final Pattern MARKUP = Pattern.compile("\\\\(.)|\\$\\{(\\d+):([^}]*)}|\\$(\\d+)");

  /** A stretch of the text. */
  public record Place(int offset, int length) {}

  /** {@code newLine} is a line break and the indentation to follow it. */
  public static Snippet expand(String snippet, String newLine) {
    StringBuilder text = new StringBuilder();
    SortedMap<Integer, List<Place>> fields = new TreeMap<>();
    Matcher markup = MARKUP.matcher(snippet.replace("\n", newLine));
    while (markup.find()) {
      markup.appendReplacement(text, "$1$3");
      String number = markup.group(2) != null ? markup.group(2) : markup.group(4);
      if (number != null) {
        int length = Objects.toString(markup.group(3), "").length();
        fields
            .computeIfAbsent(Integer.valueOf(number), first -> new ArrayList<>())
            .add(new Place(text.length() - length, length));
      }
    }
    markup.appendTail(text);
    List<Place> exit = fields.remove(0);
    return new Snippet(
        text.toString(), fields, exit == null ? text.length() : exit.get(0).offset());
  }
}
