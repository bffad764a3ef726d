package org.ruleproof.reports;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.values.Elements;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Value;

/**
 * Writes maps, iterables, strings, numbers, booleans and {@link Value}s as JSON. Numbers keep their
 * exact digits, and an iterable is written as it is read, so it need not fit in memory.
 */
public final class Json {
  private Json() {}

  /** A map of keys and values, given in turn, that keeps their order and can be added to. */
  public static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return object;
  }

  /** Writes it on one line. */
  public static void write(Object tree, Writer out) {
    write(tree, out, FormattingStyle.COMPACT.withSpaceAfterSeparators(true));
  }

  /** Writes it with a line for each member. */
  public static void writeIndented(Object tree, Writer out) {
    write(tree, out, FormattingStyle.PRETTY);
  }

  private static void write(Object tree, Writer out, FormattingStyle style) {
    try {
      JsonWriter json = new JsonWriter(out);
      json.setFormattingStyle(style);
      element(tree, json);
      out.write('\n');
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static void element(@Nullable Object element, JsonWriter json) throws IOException {
    if (element == null || element == Value.ABSENT) {
      json.nullValue();
    } else if (element instanceof String text) {
      json.value(text);
    } else if (element instanceof Value value) {
      value(value, json);
    } else if (element instanceof Boolean truth) {
      json.value(truth);
    } else if (element instanceof Number number) {
      json.value(number);
    } else if (element instanceof Map<?, ?> members) {
      json.beginObject();
      for (Map.Entry<?, ?> member : members.entrySet()) {
        element(member.getValue(), json.name(member.getKey().toString()));
      }
      json.endObject();
    } else {
      json.beginArray();
      for (Object item : (Iterable<?>) element) {
        element(item, json);
      }
      json.endArray();
    }
  }

  private static void value(Value value, JsonWriter json) throws IOException {
    if (value instanceof Num number) {
      json.jsonValue(number.toString());
    } else if (value instanceof Value.Bool bool) {
      json.value(bool.truth());
    } else if (value instanceof Elements container) {
      element(container.elements(), json);
    } else if (value instanceof Value.Fields record) {
      element(record.fields(), json);
    } else {
      json.value(value.display());
    }
  }
}
