package org.ruleproof.language.syntax;

import static org.ruleproof.language.syntax.RulesGrammar.ACCESS;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractRule;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Span;

/** The rules that the parser is inside. It gives objects their spans and limits nesting. */
final class RuleStack {
  /** A statement being parsed, and its first token. */
  record Open(RestartRule statement, int start) {}

  private static final class Frame {
    @Nullable AbstractRule rule;
    @Nullable EObject object;
    int start;
    int nesting;
  }

  /** Every loop in the grammar passes one of these, or is a rule that calls itself. */
  private static final AbstractRule[] NESTING = {
    ACCESS.getImplicationRule(),
    ACCESS.getConditionalRule(),
    ACCESS.getQuantifiedRule(),
    ACCESS.getEquationRule(),
    ACCESS.getSettingRule(),
    ACCESS.getTypeExpressionRule(),
    ACCESS.getFormGroupRule()
  };

  private final TokenCursor cursor;
  private final Map<EObject, Span> spans;
  private final int maxNesting;

  /** Frames are reused; the one at the bottom belongs to no rule. */
  private final List<Frame> frames = new ArrayList<>(List.of(new Frame()));

  private int top;

  RuleStack(TokenCursor cursor, Map<EObject, Span> spans, int maxNesting) {
    this.cursor = cursor;
    this.spans = spans;
    this.maxNesting = maxNesting;
  }

  void clear() {
    top = 0;
  }

  void push(AbstractRule rule) {
    Frame caller = frames.get(top++);
    if (top == frames.size()) {
      frames.add(new Frame());
    }
    Frame frame = frames.get(top);
    frame.rule = rule;
    frame.object = null;
    frame.start = cursor.index();
    frame.nesting = caller.nesting;
    if (rule == caller.rule || nests(rule)) {
      deepen(frame);
    }
  }

  void pop() {
    finish(frames.get(top--));
  }

  /** Notes that the current rule builds the object, around what it built before, as in a.b.c. */
  EObject build(EObject object) {
    Frame frame = frames.get(top);
    if (frame.object != null) {
      finish(frame);
      deepen(frame);
    }
    frame.object = object;
    return object;
  }

  /** What the current rule builds. */
  EObject current() {
    return Objects.requireNonNull(frames.get(top).object);
  }

  EObject buildInCaller(EObject object) {
    frames.get(top - 1).object = object;
    return object;
  }

  /** After a failure: the statements that were begun, outermost first. */
  List<Open> openStatements() {
    List<Open> open = new ArrayList<>();
    for (Frame frame : frames.subList(1, top + 1)) {
      for (RestartRule statement : RestartRule.values()) {
        if (statement.rule() == frame.rule) {
          open.add(new Open(statement, frame.start));
        }
      }
    }
    return open;
  }

  /** After a failure: the outermost object that was begun. */
  @Nullable EObject outermostObject() {
    for (Frame frame : frames.subList(1, top + 1)) {
      if (frame.object != null) {
        return frame.object;
      }
    }
    return null;
  }

  /**
   * After a failure: whether it was in the rule that builds the object, not in one of its parts.
   */
  boolean failedIn(EObject object) {
    return frames.get(top).object == object;
  }

  private void finish(Frame frame) {
    if (frame.object != null) {
      spans.put(frame.object, cursor.tokens().span(frame.start, cursor.index()));
    }
  }

  private void deepen(Frame frame) {
    if (++frame.nesting > maxNesting) {
      throw new NestingTooDeep(cursor.tokens().start(cursor.index()));
    }
  }

  private static boolean nests(AbstractRule rule) {
    for (AbstractRule nesting : NESTING) {
      if (nesting == rule) {
        return true;
      }
    }
    return false;
  }
}
