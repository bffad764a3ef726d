package org.ruleproof.formats.xlsform.survey;

import java.util.List;
import java.util.regex.Pattern;

/** Takes the Markdown and HTML that ODK allows in a label out of it. */
public final class LabelMarkup {
  private record Replacement(Pattern pattern, String with) {
    Replacement(String pattern, String with) {
      this(Pattern.compile(pattern), with);
    }
  }

  private static final List<Replacement> REPLACEMENTS =
      List.of(
          new Replacement("^NO_LABEL$", ""),
          new Replacement("(?i)<br ?/?>|</(p|div|li|tr|h\\d)>|\\r\\n?", "\n"),
          new Replacement("</?[a-zA-Z][a-zA-Z0-9]*+(\\s[^<>]*+)?/?>", ""),
          new Replacement("(?m)^\\h*+(#{2,6}+\\h*+|#\\h++(?!of\\b))", ""),
          new Replacement("\\[([^\\[\\]]++)]\\([^()\\s]++\\)", "$1"),
          new Replacement("(?<![\\\\*])\\*{2,3}(?!\\*)", ""),
          new Replacement(
              "(?<![\\w\\\\])(\\*|__?)(?![\\s_*])([^\\n*]{1,500}?)(?<![\\s_\\\\])\\1(?!\\w)", "$2"),
          new Replacement("\\\\([\\\\*_#])", "$1"),
          new Replacement("&nbsp;", " "),
          new Replacement("&lt;", "<"),
          new Replacement("&gt;", ">"),
          new Replacement("&quot;", "\""),
          new Replacement("&amp;", "&"),
          new Replacement("\\h++", " "),
          new Replacement(" ?\\n\\s*+", "\n"));

  private LabelMarkup() {}

  public static String strip(String label) {
    String plain = label;
    for (Replacement each : REPLACEMENTS) {
      plain = each.pattern.matcher(plain).replaceAll(each.with);
    }
    return plain.strip();
  }
}
