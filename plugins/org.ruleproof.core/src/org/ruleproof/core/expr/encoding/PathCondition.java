package org.ruleproof.core.expr.encoding;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.expr.TracedOperator;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.logic.Terms;

/**
 * Tracks the condition under which evaluation gets to the part being encoded. What is evaluated by
 * need is encoded once, as a region, and is reached wherever one of its uses is.
 */
final class PathCondition {

  /** Something that evaluation may do. */
  sealed interface Event {}

  record Faulting(Fault.Reason reason, Span place, @Nullable Operator operator, List<Term> operands)
      implements Event {}

  record Applying(TracedOperator operator, List<Term> operands) implements Event {}

  record Entering(Expr.Choice choice, int index) implements Event {}

  record Recursing(List<Encoded> arguments) implements Event {}

  /** A call that lies deeper than the unfolding, and that no measure shows to end. */
  record Unproved(Function function) implements Event {}

  /** The body of a function that is encoded once for all its calls needs an argument. */
  record Needed(int parameter) implements Event {}

  record Arrival(Event event, Term when) {}

  /** An argument or a local definition. */
  static final class Region {
    private final List<Point> uses = new ArrayList<>();
    private Term forced;

    private Region(Term forced) {
      this.forced = forced;
    }
  }

  /** A place in a region, reached from the region's start while {@code path} holds. */
  record Point(Region region, Term path) {
    Point and(Term condition) {
      return new Point(region, path.and(condition));
    }

    private Term reached() {
      return region.forced.and(path);
    }
  }

  private static final int MANY_USES = 32;
  private static final int LONGEST_PATH = 100;

  private final Terms terms;
  private final boolean recording;
  private final List<Region> finished = new ArrayList<>();
  private final List<Map.Entry<Event, Point>> events = new ArrayList<>();
  private Point here;

  private PathCondition(Terms terms, boolean recording) {
    this.terms = terms;
    this.recording = recording;
    here = new Point(new Region(terms.truth(true)), terms.truth(true));
  }

  static PathCondition recorded(Terms terms) {
    return new PathCondition(terms, true);
  }

  static PathCondition ignored(Terms terms) {
    return new PathCondition(terms, false);
  }

  boolean isRecording() {
    return recording;
  }

  Point here() {
    return here;
  }

  void returnTo(Point point) {
    here = point;
  }

  /** From here on, evaluation continues only if the condition holds. */
  void narrow(Term condition) {
    if (recording) {
      here = here.and(condition);
    }
  }

  void note(Event event, Term condition) {
    if (recording && !condition.isFalse()) {
      events.add(Map.entry(event, here.and(condition)));
    }
  }

  void beginRegion() {
    here = new Point(new Region(terms.truth(false)), terms.truth(true));
  }

  Region endRegion(Point outside) {
    Region region = here.region;
    finished.add(region);
    here = outside;
    return region;
  }

  void force(Region region) {
    if (recording) {
      region.uses.add(here);
    }
  }

  /** Of many uses, those that do not lie beyond another on its path, as in a tree of choices. */
  private static List<Point> outermost(List<Point> uses) {
    if (uses.size() < MANY_USES) {
      return uses;
    }
    Set<Point> all = new HashSet<>(uses);
    return uses.stream().filter(use -> !liesBeyond(use, all)).toList();
  }

  private static boolean liesBeyond(Point use, Set<Point> others) {
    Term path = use.path;
    for (int steps = 0; steps < LONGEST_PATH && path.kind() == TermKind.AND; steps++) {
      path = path.operand(0);
      if (others.contains(new Point(use.region, path))) {
        return true;
      }
    }
    return false;
  }

  /** Each event that can happen, and when. */
  List<Arrival> arrivals() {
    // A region is used only by regions that finish after it.
    for (int i = finished.size() - 1; i >= 0; i--) {
      Region region = finished.get(i);
      region.forced = terms.or(outermost(region.uses).stream().map(Point::reached).toList());
    }
    return events.stream()
        .map(event -> new Arrival(event.getKey(), event.getValue().reached()))
        .filter(arrival -> !arrival.when().isFalse())
        .toList();
  }
}
