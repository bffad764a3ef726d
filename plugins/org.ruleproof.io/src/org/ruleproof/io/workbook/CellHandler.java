package org.ruleproof.io.workbook;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.util.CellAddress;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Takes the cells from a sheet's XML, or the texts from the table of shared strings. POI's handlers
 * for these load XMLBeans for rich text, which takes longer than checking a form.
 */
final class CellHandler extends DefaultHandler {
  private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

  private final List<String> strings;
  private final SheetBuilder sheet;
  private final StringBuilder text = new StringBuilder();
  private boolean inText;
  private boolean inPhonetics;
  private String type = "n";
  private int row;
  private int column;

  CellHandler(List<String> strings, SheetBuilder sheet) {
    this.strings = strings;
    this.sheet = sheet;
  }

  /** A handler that adds each shared string to the list. */
  static CellHandler ofSharedStrings(List<String> strings) {
    return new CellHandler(strings, new SheetBuilder(""));
  }

  @Override
  public void startElement(String uri, String element, String qualified, Attributes attributes) {
    switch (element) {
      case "row" -> {
        String number = attributes.getValue("r");
        row = number == null ? row + 1 : Integer.parseInt(number);
        column = 0;
      }
      case "c" -> {
        String address = attributes.getValue("r");
        column = address == null ? column + 1 : new CellAddress(address).getColumn() + 1;
        type = Objects.requireNonNullElse(attributes.getValue("t"), "n");
        text.setLength(0);
      }
      case "si" -> text.setLength(0);
      case "rPh" -> inPhonetics = true;
      case "v", "t" -> inText = !inPhonetics;
      default -> {}
    }
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    if (inText) {
      text.append(characters, start, length);
    }
  }

  @Override
  public void endElement(String uri, String element, String qualified) {
    switch (element) {
      case "v", "t" -> inText = false;
      case "rPh" -> inPhonetics = false;
      case "si" -> strings.add(unescaped());
      case "c" -> endCell();
      default -> {}
    }
  }

  private void endCell() {
    if (text.isEmpty()) {
      return;
    }
    switch (type) {
      case "s" -> sheet.put(row, column, strings.get(Integer.parseInt(text.toString().strip())));
      case "n" -> sheet.put(row, column, Double.parseDouble(text.toString()));
      case "b" -> sheet.put(row, column, text.charAt(0) == '1' || text.charAt(0) == 't');
      default -> sheet.put(row, column, unescaped());
    }
  }

  /** Excel writes a character that XML cannot hold as {@code _x000D_}. */
  private String unescaped() {
    if (text.indexOf("_x") < 0) {
      return text.toString();
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }
}
