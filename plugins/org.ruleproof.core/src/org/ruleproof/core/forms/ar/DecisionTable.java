package org.ruleproof.core.forms.ar;

import static org.ruleproof.core.forms.ar.ArGraph.EITHER;
import static org.ruleproof.core.forms.ar.ArGraph.SELECTED;
import static org.ruleproof.core.forms.ar.ArGraph.UNSELECTED;

import java.util.Arrays;

/**
 * The parameterized decision table of section 6, which drives step 2 of Algorithm A. Its rules are
 * the Appendix's steps: the three connectives share one set of them, and the links another.
 *
 * <p>A rule looks at a node k whose status is known, and at a node j at the other end of one of its
 * edges. Where the edges lead into k, it is k's own predecessors that matter, and j is k.
 */
final class DecisionTable {
  /** Which way an edge runs, seen from k. */
  enum Direction {
    OUT,
    IN
  }

  /** What must hold of the predecessors of j. */
  enum Predecessors {
    ANY,
    /** All have the rule's {@code others} status. */
    ALL,
    /** All but one have it, and that one, m, is open. */
    ALL_BUT_ONE
  }

  /** What a rule does. Each node that it sets is added to S. */
  enum Action {
    INCONSISTENT,
    SET_J,
    /** Sets the predecessors of j that are open, which for {@code ALL_BUT_ONE} is m alone. */
    SET_OPEN
  }

  /** A column of the table, less the conditions by which it is looked up. */
  record Rule(Predecessors predecessors, int others, Action action, int value) {}

  private static final Rule[][] RULES = new Rule[2 * EdgeKind.values().length * 2 * 3][0];

  static {
    link(EdgeKind.E_LINK, Direction.OUT, SELECTED, UNSELECTED); // 3(a)
    link(EdgeKind.E_LINK, Direction.IN, SELECTED, UNSELECTED); // 3(a)
    link(EdgeKind.I_LINK, Direction.OUT, SELECTED, SELECTED); // 3(b)
    link(EdgeKind.I_LINK, Direction.IN, UNSELECTED, UNSELECTED); // 4(a)
    connective(EdgeKind.AND, UNSELECTED, UNSELECTED); // 3(c), 4(b)
    connective(EdgeKind.OR, SELECTED, SELECTED); // 3(d), 4(c)
    connective(EdgeKind.NOT, SELECTED, UNSELECTED); // 3(e), 4(d)
  }

  private DecisionTable() {}

  /** The rules whose conditions on k, the edge and j hold. */
  static Rule[] rules(int k, EdgeKind edge, Direction direction, int j) {
    return RULES[column(k, edge, direction, j)];
  }

  /** An edge along which k with the status {@code cause} gives j the status {@code effect}. */
  private static void link(EdgeKind edge, Direction direction, int cause, int effect) {
    add(cause, edge, direction, EITHER, new Rule(Predecessors.ANY, 0, Action.SET_J, effect));
    add(cause, edge, direction, 1 - effect, new Rule(Predecessors.ANY, 0, Action.INCONSISTENT, 0));
  }

  /** A connective that has the status {@code effect} just when a predecessor has {@code cause}. */
  private static void connective(EdgeKind edge, int cause, int effect) {
    int idle = 1 - cause;
    Rule lastIsCause = new Rule(Predecessors.ALL_BUT_ONE, idle, Action.SET_OPEN, cause);
    Rule lastIsIdle = new Rule(Predecessors.ALL_BUT_ONE, idle, Action.SET_OPEN, idle);
    Rule allAreIdle = new Rule(Predecessors.ANY, 0, Action.SET_OPEN, idle);
    link(edge, Direction.OUT, cause, effect);
    add(idle, edge, Direction.OUT, EITHER, whenAll(idle, Action.SET_J, 1 - effect));
    add(idle, edge, Direction.OUT, effect, whenAll(idle, Action.INCONSISTENT, 0));
    add(idle, edge, Direction.OUT, effect, lastIsCause);
    add(idle, edge, Direction.OUT, 1 - effect, lastIsIdle);
    add(effect, edge, Direction.IN, effect, lastIsCause);
    add(1 - effect, edge, Direction.IN, 1 - effect, allAreIdle);
  }

  private static Rule whenAll(int others, Action action, int value) {
    return new Rule(Predecessors.ALL, others, action, value);
  }

  private static void add(int k, EdgeKind edge, Direction direction, int j, Rule rule) {
    int column = column(k, edge, direction, j);
    RULES[column] = Arrays.copyOf(RULES[column], RULES[column].length + 1);
    RULES[column][RULES[column].length - 1] = rule;
  }

  private static int column(int k, EdgeKind edge, Direction direction, int j) {
    return ((edge.ordinal() * 2 + direction.ordinal()) * 2 + k) * 3 + j;
  }
}
