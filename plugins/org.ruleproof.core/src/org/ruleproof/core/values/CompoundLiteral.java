package org.ruleproof.core.values;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a list, set or record literal. It nests no deeper than its type. */
final class CompoundLiteral {
  private static final String DELIMITERS = ",:[]{}()\"";

  private final String text;
  private int at;

  CompoundLiteral(String text) {
    this.text = text;
  }

  Value whole(Type type) {
    Value value = value(type);
    skipSpaces();
    if (at < text.length()) {
      throw expected("the end");
    }
    return value;
  }

  private Value value(Type type) {
    if (type instanceof Type.ListOf list) {
      return ListValue.of(elements('[', list.element(), ']'));
    }
    if (type instanceof Type.SetOf set) {
      return SetValue.of(elements('{', set.element(), '}'));
    }
    if (type instanceof Type.RecordOf record) {
      return fields(record);
    }
    String word = word();
    if (take('(')) {
      // A conversion, such as date("2026-01-31"), or the signal.
      word = word.isEmpty() ? "()" : word();
      expect(')');
    }
    return Literals.parse(word, type);
  }

  private List<Value> elements(char open, Type element, char close) {
    if (!take(open)) {
      throw expected("`%sa, b%s`".formatted(open, close));
    }
    List<Value> elements = new ArrayList<>();
    if (!take(close)) {
      do {
        elements.add(value(element));
      } while (take(','));
      expect(close);
    }
    return elements;
  }

  private Value fields(Type.RecordOf record) {
    expect('{');
    Map<String, Value> given = new HashMap<>();
    do {
      String field = word();
      Type type = record.fields().get(field);
      if (type == null || given.containsKey(field)) {
        throw Literals.refusal(field, "a further field of " + record);
      }
      expect(':');
      given.put(field, value(type));
    } while (take(','));
    Map<String, Value> ordered = new LinkedHashMap<>();
    for (String field : record.fields().keySet()) {
      if (!given.containsKey(field)) {
        throw expected("the field `" + field + "`");
      }
      ordered.put(field, given.get(field));
    }
    expect('}');
    return new Value.Fields(ordered);
  }

  private String word() {
    if (take('"') || take('`')) {
      return quoted(text.charAt(at - 1));
    }
    int start = at;
    while (at < text.length() && DELIMITERS.indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return text.substring(start, at).strip();
  }

  private String quoted(char mark) {
    StringBuilder content = new StringBuilder();
    while (at < text.length() && text.charAt(at) != mark) {
      char c = text.charAt(at++);
      if (c == '\\' && at < text.length()) {
        c = text.charAt(at++);
        int control = "nrt".indexOf(c);
        c = control < 0 ? c : "\n\r\t".charAt(control);
      }
      content.append(c);
    }
    expect(mark);
    return content.toString();
  }

  private void skipSpaces() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
  }

  private boolean take(char mark) {
    skipSpaces();
    boolean there = at < text.length() && text.charAt(at) == mark;
    at += there ? 1 : 0;
    return there;
  }

  private void expect(char mark) {
    if (!take(mark)) {
      throw expected("`" + mark + "`");
    }
  }

  private BadValue expected(String what) {
    return Literals.refusal(text, "complete: expected " + what + " at character " + (at + 1));
  }
}
