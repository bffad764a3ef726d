package org.ruleproof.formats.xlsform.survey;

import java.util.List;
import java.util.Locale;

/** The columns that bear on a form's meaning, with the headings that real forms give them. */
public enum SurveyColumn {
  TYPE("type", "command"),
  NAME("name", "value", "tag"),
  LABEL("label", "caption"),
  HINT("hint"),
  RELEVANT("relevant", "relevance", "bind:relevant"),
  CONSTRAINT("constraint", "bind:constraint"),
  CONSTRAINT_MESSAGE("constraint_message", "constraining_message", "bind:jr:constraintmsg"),
  REQUIRED("required", "bind:required"),
  REQUIRED_MESSAGE("required_message", "requiredmsg", "bind:jr:requiredmsg"),
  CALCULATION("calculation", "calculate", "bind:calculate"),
  CHOICE_FILTER("choice_filter"),
  REPEAT_COUNT("repeat_count", "count", "jr:count", "control:jr:count"),
  READ_ONLY("read_only", "readonly", "bind:readonly"),
  DEFAULT("default"),
  TRIGGER("trigger"),
  APPEARANCE("appearance", "control:appearance", "body:appearance"),
  INTENT("body:intent", "intent", "control:intent"),
  PARAMETERS("parameters"),
  DATA_TYPE("bind:type"),
  DISABLED("disabled"),
  RULEPROOF("ruleproof"),
  LIST_NAME("list_name", "listname"),
  FORM_ID("form_id", "set_form_id", "id_string"),
  FORM_TITLE("form_title", "set_form_title", "title"),
  DEFAULT_LANGUAGE("default_language");

  private final List<String> headings;

  SurveyColumn(String... headings) {
    this.headings = List.of(headings);
  }

  /** How a heading is compared: {@code Constraint Message :: French} has one colon and no space. */
  static String normal(String heading) {
    StringBuilder normal = new StringBuilder();
    for (char c : heading.toLowerCase(Locale.ROOT).toCharArray()) {
      int last = normal.length() - 1;
      char previous = last < 0 ? ':' : normal.charAt(last);
      if (Character.isWhitespace(c) || c == '-') {
        normal.append(previous == ':' || previous == '_' ? "" : "_");
      } else if (c == ':' && (previous == '_' || previous == ':') && last >= 0) {
        normal.setCharAt(last, ':');
      } else {
        normal.append(c);
      }
    }
    return normal.toString();
  }

  /** Where a normal heading stands among this column's, the usual one first; or -1. */
  int rank(String heading) {
    for (int i = 0; i < headings.size(); i++) {
      String known = headings.get(i);
      if (heading.equals(known) || (isTranslated() && heading.startsWith(known + ":"))) {
        return i;
      }
    }
    return -1;
  }

  /** Whether a normal heading of this column has nothing after its name. */
  boolean namesNoLanguage(String heading) {
    return headings.contains(heading);
  }

  boolean isTranslated() {
    return this == LABEL || this == HINT || this == CONSTRAINT_MESSAGE || this == REQUIRED_MESSAGE;
  }

  /** The usual heading. */
  public String heading() {
    return headings.get(0);
  }
}
