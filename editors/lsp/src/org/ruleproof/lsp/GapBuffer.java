package org.ruleproof.lsp;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/**
 * A text that takes a client's changes, each of which counts its lines and columns in what the one
 * before left. A change costs only the way from the last, so that the many thousands that
 * formatting makes cost one pass, in either direction.
 */
final class GapBuffer {
  private final StringBuilder before = new StringBuilder();

  /** What follows the gap, last character first. */
  private final StringBuilder after = new StringBuilder();

  /** Where each line up to the gap starts, the latest on top. */
  private final Deque<Integer> lineStarts = new ArrayDeque<>(List.of(0));

  GapBuffer(String text) {
    insert(text);
  }

  /** A position past the end of a line or of the text means that end. */
  void replace(Range range, String text) {
    moveTo(range.getEnd());
    int end = before.length();
    moveTo(range.getStart());
    after.setLength(after.length() - Math.max(0, end - before.length()));
    insert(text);
  }

  String text() {
    StringBuilder whole = new StringBuilder(before.length() + after.length()).append(before);
    for (int i = after.length() - 1; i >= 0; i--) {
      whole.append(after.charAt(i));
    }
    return whole.toString();
  }

  private void insert(String text) {
    for (int i = 0; i < text.length(); i++) {
      push(text.charAt(i));
    }
  }

  private void moveTo(Position position) {
    int line = Math.max(0, position.getLine());
    int column = Math.max(0, position.getCharacter());
    while (line() > line || (line() == line && column() > column)) {
      after.append(pop());
    }
    while (!after.isEmpty()) {
      char next = after.charAt(after.length() - 1);
      if (line() == line && !endsPair(next) && (column() == column || isBreak(next))) {
        return;
      }
      after.setLength(after.length() - 1);
      push(next);
    }
  }

  private void push(char next) {
    if (endsPair(next)) {
      lineStarts.pop();
    }
    before.append(next);
    if (isBreak(next)) {
      lineStarts.push(before.length());
    }
  }

  private char pop() {
    char last = before.charAt(before.length() - 1);
    before.setLength(before.length() - 1);
    if (isBreak(last)) {
      lineStarts.pop();
    }
    if (endsPair(last)) {
      lineStarts.push(before.length());
    }
    return last;
  }

  private int line() {
    return lineStarts.size() - 1;
  }

  private int column() {
    return before.length() - lineStarts.element();
  }

  /** Whether the character, put into the gap, would be the second half of one line break. */
  private boolean endsPair(char next) {
    return next == '\n' && !before.isEmpty() && before.charAt(before.length() - 1) == '\r';
  }

  private static boolean isBreak(char c) {
    return c == '\n' || c == '\r';
  }
}
