package org.ruleproof.formats.xlsform.survey;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a cell of the {@code type} column says.
 *
 * @param shown whether such a row appears on the screen
 * @param list the name of a select question's choice list; empty if the choices are in a file
 * @param orOther whether the list gains the choice {@code other}
 */
record RowType(ValueKind kind, boolean shown, String list, boolean orOther) {
  private static final Pattern SECTION =
      Pattern.compile("(begin|end)[ _]?(group|repeat|lgroup|looped group|loop)\\b.*");
  private static final Pattern SELECT =
      Pattern.compile(
          "(?:add )?select[ _]?(one|1|multiple|all that apply)"
              + "([ _]from[ _]file|[ _]external)?(?: from| using| prompt using)?"
              + "(?: (.+?))?( or[ _](?:specify )?other)?",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern LEGACY = Pattern.compile("q (.+)|add (.+) prompt");

  /** A type that is not known is taken to be a host's own, such as {@code db:person}. */
  static RowType of(String cell) {
    String written = Texts.oneLine(cell);
    String type = written.toLowerCase(Locale.ROOT);
    Matcher select = SELECT.matcher(written);
    if (select.matches()) {
      return select(select);
    }
    Matcher section = SECTION.matcher(type);
    if (section.matches()) {
      return plain(section.group(2).equals("group") ? ValueKind.GROUP : ValueKind.REPEAT, true);
    }
    Matcher legacy = LEGACY.matcher(type);
    return simple(legacy.matches() ? legacy.replaceFirst("$1$2") : type);
  }

  /** Whether the cell ends a group or repeat. A plain {@code end} is the time of finishing. */
  static boolean ends(String cell) {
    Matcher section = SECTION.matcher(Texts.oneLine(cell).toLowerCase(Locale.ROOT));
    return section.matches() && section.group(1).equals("end");
  }

  private static RowType select(Matcher select) {
    boolean one = select.group(1).equalsIgnoreCase("one") || select.group(1).equals("1");
    String list = Objects.requireNonNullElse(select.group(3), "?");
    boolean elsewhere = select.group(2) != null || list.startsWith("${");
    return new RowType(
        one ? ValueKind.SELECT_ONE : ValueKind.SELECT_MULTIPLE,
        true,
        elsewhere ? "" : list,
        select.group(4) != null);
  }

  private static RowType simple(String type) {
    return switch (type.startsWith("rank ") || type.startsWith("osm ") ? "text" : type) {
      case "integer", "int" -> plain(ValueKind.INTEGER, true);
      case "decimal", "range" -> plain(ValueKind.DECIMAL, true);
      case "date" -> plain(ValueKind.DATE, true);
      case "datetime", "date time", "date_time" -> plain(ValueKind.DATE_TIME, true);
      case "note" -> plain(ValueKind.NOTE, true);
      case "acknowledge", "trigger" -> plain(ValueKind.ACKNOWLEDGE, true);
      case "text", "string", "time", "barcode", "osm" -> plain(ValueKind.TEXT, true);
      case "image", "photo", "picture", "audio", "video", "file" -> plain(ValueKind.TEXT, true);
      case "geopoint", "geotrace", "geoshape", "gps", "location" -> plain(ValueKind.TEXT, true);
      case "today", "get today" -> plain(ValueKind.DATE, false);
      case "start", "end", "start time", "end time" -> plain(ValueKind.DATE_TIME, false);
      default -> plain(ValueKind.TEXT, false);
    };
  }

  private static RowType plain(ValueKind kind, boolean shown) {
    return new RowType(kind, shown, "", false);
  }
}
