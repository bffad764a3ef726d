package org.ruleproof.io.configurations;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.forms.model.Answers;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;
import org.ruleproof.io.files.FileAccess;
import org.ruleproof.io.files.FileTrouble;

/** Reads a configuration, in whichever of the three formats its first character shows. */
public final class ConfigurationReader {
  private static final Pattern JSON_PLACE = Pattern.compile("line \\d+ column \\d+");

  private final Form form;
  private final Map<Variable, Value> choices = new LinkedHashMap<>();
  private final Map<Variable, Value> forced = new LinkedHashMap<>();

  private ConfigurationReader(Form form) {
    this.form = form;
  }

  /**
   * Reads a file for a form.
   *
   * @throws FileTrouble if it is unreadable or malformed, or names something that the form lacks
   */
  public static Configuration read(Path file, Form form, FileAccess files, Budget budget)
      throws FileTrouble {
    try {
      return new ConfigurationReader(form).parse(files.text(file, budget));
    } catch (BadValue bad) {
      throw FileTrouble.reading(file, String.valueOf(bad.getMessage()));
    } catch (IOException failure) {
      throw FileTrouble.reading(file, failure);
    }
  }

  private Configuration parse(String text) {
    String start = text.stripLeading();
    if (start.isEmpty()) {
      throw new BadValue("it is empty");
    } else if (start.startsWith("<")) {
      readXml(
          start,
          (int)
              text.substring(0, text.length() - start.length())
                  .chars()
                  .filter(c -> c == '\n')
                  .count());
    } else if (start.startsWith("{")) {
      readJson(text);
    } else {
      readList(text.lines().toList());
    }
    return new Configuration(choices, forced, start.startsWith("<"));
  }

  /** FeatureIDE quotes a name that has a space. */
  private void readList(List<String> lines) {
    for (int number = 1; number <= lines.size(); number++) {
      String line = lines.get(number - 1).strip();
      boolean isName = form.named(line) != null;
      if (isName || !(line.isEmpty() || line.startsWith("#"))) {
        add(
            choices,
            isName ? line : line.replaceFirst("^\"(.*)\"$", "$1"),
            null,
            "line " + number + ": ");
      }
    }
  }

  private void readXml(String text, int linesBefore) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    int line = 1;
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text));
      for (boolean isRoot = true; xml.hasNext(); ) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT) {
          line = xml.getLocation().getLineNumber();
          readElement(xml, isRoot, "line " + (linesBefore + line) + ": ");
          isRoot = false;
        }
      }
    } catch (XMLStreamException malformed) {
      int at = malformed.getLocation() == null ? line : malformed.getLocation().getLineNumber();
      String problem = String.valueOf(malformed.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw new BadValue(
          "line " + (linesBefore + at) + ": this is not well-formed XML: " + problem);
    }
  }

  private void readElement(XMLStreamReader xml, boolean isRoot, String place) {
    if (isRoot && !Set.of("configuration", "extendedConfiguration").contains(xml.getLocalName())) {
      throw new BadValue(
          place
              + "a configuration starts with `<configuration>`, not `<"
              + xml.getLocalName()
              + ">`");
    } else if (xml.getLocalName().equals("feature")) {
      String name = xml.getAttributeValue(null, "name");
      if (name == null) {
        throw new BadValue(place + "this feature has no `name`");
      }
      item(name, place);
      readSelection(choices, name, xml.getAttributeValue(null, "manual"), place);
      readSelection(forced, name, xml.getAttributeValue(null, "automatic"), place);
    }
  }

  private void readSelection(
      Map<Variable, Value> into, String name, @Nullable String selection, String place) {
    switch (selection == null ? "undefined" : selection) {
      case "selected" -> {
        if (into == choices || form.tick(item(name, place).variable()) != null) {
          add(into, name, null, place);
        }
      }
      case "unselected" -> put(into, item(name, place).variable(), Value.ABSENT, place);
      case "undefined" -> {}
      default ->
          throw new BadValue(
              place + "`" + selection + "` is not `selected`, `unselected` or `undefined`");
    }
  }

  /** {@code null} keeps any item unselected, and {@code false} one that takes no value. */
  private void readJson(String text) {
    JsonReader json = new JsonReader(new StringReader(text));
    try {
      json.beginObject();
      while (json.hasNext()) {
        String name = json.nextName();
        Item item = item(name, "");
        switch (json.peek()) {
          case BOOLEAN -> {
            boolean truth = json.nextBoolean();
            if (!truth && item.variable().type() != Type.Basic.BOOLEAN) {
              put(choices, item.variable(), Value.ABSENT, "");
            } else {
              add(choices, name, truth ? null : "false", "");
            }
          }
          case NULL -> {
            json.nextNull();
            put(choices, item.variable(), Value.ABSENT, "");
          }
          case NUMBER, STRING -> add(choices, name, json.nextString(), "");
          default -> throw new BadValue("give `" + name + "` true, false, a number or a text");
        }
      }
      json.endObject();
      if (json.peek() != JsonToken.END_DOCUMENT) {
        throw new BadValue("there is more than one JSON object");
      }
    } catch (IOException malformed) {
      Matcher place = JSON_PLACE.matcher(String.valueOf(malformed.getMessage()));
      throw new BadValue(
          (place.find() ? place.group() + ": " : "") + "this is not well-formed JSON");
    }
  }

  private Item item(String name, String place) {
    try {
      return Answers.item(form, name);
    } catch (BadValue unknown) {
      throw new BadValue(place + unknown.getMessage());
    }
  }

  private void add(Map<Variable, Value> into, String name, @Nullable String text, String place) {
    Variable variable = item(name, place).variable();
    if (text == null && form.tick(variable) == null && variable.type() != Type.Basic.BOOLEAN) {
      throw new BadValue(
          place
              + "`"
              + name
              + "` needs a value, which only JSON can give: `{\""
              + name
              + "\": VALUE}`");
    }
    Map.Entry<Variable, Value> answer = Answers.parse(form, name, text);
    put(into, answer.getKey(), answer.getValue(), place);
  }

  private static void put(Map<Variable, Value> into, Variable item, Value value, String place) {
    Value earlier = into.put(item, value);
    if (earlier != null && !earlier.equals(value)) {
      throw new BadValue(place + "`" + item.name() + "` is given twice, and not alike");
    }
  }
}
