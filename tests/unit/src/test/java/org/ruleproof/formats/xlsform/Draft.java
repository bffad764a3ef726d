package org.ruleproof.formats.xlsform;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A small form that can be written both as a workbook and as the XForm that it converts to. */
final class Draft {
  /**
   * A row; a blank cell is empty.
   *
   * @param choices of a select question; each choice's {@code size} column holds its position
   */
  record Line(
      String type,
      String name,
      List<String> choices,
      String relevant,
      String constraint,
      boolean required,
      String calculation,
      String filter) {

    static Line of(String type, String name, String... choices) {
      return new Line(type, name, List.of(choices), "", "", false, "", "");
    }

    static Line calculation(String name, String relevant, String calculation) {
      return new Line("calculate", name, List.of(), relevant, "", false, calculation, "");
    }

    static Line when(String type, String name, String relevant) {
      return new Line(type, name, List.of(), relevant, "", false, "", "");
    }
  }

  private static final Pattern REFERENCE = Pattern.compile("\\$\\{(\\w+)}");

  final List<Line> lines = new ArrayList<>();

  Draft add(Line... more) {
    lines.addAll(List.of(more));
    return this;
  }

  String workbook() {
    StringBuilder survey =
        new StringBuilder(
            "# survey\ntype|name|label|relevant|constraint|required|calculation|choice_filter\n");
    StringBuilder choices = new StringBuilder("# choices\nlist_name|name|size\n");
    for (Line line : lines) {
      String type = line.type() + (line.choices().isEmpty() ? "" : " " + line.name());
      String required = line.required() ? "yes" : "";
      survey.append(
          String.join(
              "|",
              type,
              line.name(),
              "Label",
              line.relevant(),
              line.constraint(),
              required,
              line.calculation(),
              line.filter() + "\n"));
      for (String choice : line.choices()) {
        choices.append(line.name() + "|" + choice + "|" + line.choices().indexOf(choice) + "\n");
      }
    }
    return survey.append(choices).toString();
  }

  /** The path of each row in the XForm. */
  Map<String, String> paths() {
    Map<String, String> paths = new LinkedHashMap<>();
    String parent = "/data";
    for (Line line : lines) {
      if (line.type().equals("end group")) {
        parent = parent.substring(0, parent.lastIndexOf('/'));
      } else {
        paths.put(line.name(), parent + "/" + line.name());
        parent += line.type().equals("begin group") ? "/" + line.name() : "";
      }
    }
    return paths;
  }

  String xform() {
    Map<String, String> paths = paths();
    StringBuilder data = new StringBuilder();
    StringBuilder model = new StringBuilder();
    StringBuilder body = new StringBuilder();
    Deque<String> open = new ArrayDeque<>();
    for (Line line : lines) {
      if (line.type().equals("end group")) {
        data.append("</" + open.pop() + ">");
        body.append("</group>");
        continue;
      }
      boolean group = line.type().equals("begin group");
      data.append("<" + line.name() + (group ? ">" : "/>"));
      model.append(bind(line, paths)).append(items(line));
      body.append(control(line, paths));
      if (group) {
        open.push(line.name());
      }
    }
    return """
        <h:html xmlns="http://www.w3.org/2002/xforms" xmlns:h="http://www.w3.org/1999/xhtml">
        <h:head><h:title>t</h:title><model><instance><data id="t">%s</data></instance>%s</model>
        </h:head><h:body>%s</h:body></h:html>"""
        .formatted(data, model, body);
  }

  private static String bind(Line line, Map<String, String> paths) {
    String type =
        switch (line.type()) {
          case "integer" -> "int";
          case "decimal", "date" -> line.type();
          case "begin group" -> "";
          default -> "string";
        };
    return "<bind nodeset=\""
        + paths.get(line.name())
        + "\""
        + attribute("type", type, paths)
        + attribute("relevant", line.relevant(), paths)
        + attribute("constraint", line.constraint(), paths)
        + attribute("calculate", line.calculation(), paths)
        + attribute("required", line.required() ? "true()" : "", paths)
        + "/>";
  }

  private static String items(Line line) {
    return line.choices().isEmpty()
        ? ""
        : line.choices().stream()
            .map(
                choice ->
                    "<item><name>%s</name><size>%s</size></item>"
                        .formatted(choice, line.choices().indexOf(choice)))
            .collect(
                Collectors.joining(
                    "", "<instance id=\"" + line.name() + "\"><root>", "</root></instance>"));
  }

  private static String control(Line line, Map<String, String> paths) {
    String ref = " ref=\"" + paths.get(line.name()) + "\"";
    String filter = line.filter().isEmpty() ? "" : "[" + line.filter() + "]";
    String itemset =
        "<itemset%s><value ref=\"name\"/><label ref=\"name\"/></itemset>"
            .formatted(
                attribute("nodeset", "instance('" + line.name() + "')/root/item" + filter, paths));
    return switch (line.type()) {
      case "begin group" -> "<group" + ref + ">";
      case "calculate" -> "";
      case "select_one" -> "<select1" + ref + ">" + itemset + "</select1>";
      case "select_multiple" -> "<select" + ref + ">" + itemset + "</select>";
      default -> "<input" + ref + "/>";
    };
  }

  private static String attribute(String name, String xpath, Map<String, String> paths) {
    String expanded =
        REFERENCE.matcher(xpath).replaceAll(ref -> " " + paths.get(ref.group(1)) + " ");
    return xpath.isEmpty() ? "" : " " + name + "=\"" + expanded.replace("<", "&lt;") + "\"";
  }

  @Override
  public String toString() {
    return workbook();
  }
}
