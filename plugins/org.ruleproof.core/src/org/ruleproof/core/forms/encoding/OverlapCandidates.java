package org.ruleproof.core.forms.encoding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.logic.Bounds;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.values.Interval;
import org.ruleproof.core.values.Interval.Cut;
import org.ruleproof.core.values.Num;

/**
 * Which conditions of a list may hold together in a valid state, told by their shape alone. The
 * rows of a table confine some keys to different values, so that a row has few contenders or none.
 */
public final class OverlapCandidates {
  /** More than so many are not listed. */
  private static final int FEW = 8;

  /** How deep in a condition its keys are sought. */
  private static final int DEPTH = 6;

  /**
   * Holds where a condition does: each key lies in its stretch. A key is a term, or a rule that
   * allows only one option, whose value is the number of that option.
   */
  private record Box(Map<Object, Interval> sides) {
    static final Box ANYWHERE = new Box(Map.of());

    Interval side(Object key) {
      return sides.getOrDefault(key, Interval.ALL);
    }

    boolean meets(Box other) {
      return sides.keySet().stream().noneMatch(key -> side(key).within(other.side(key)).isEmpty());
    }
  }

  /** Of the conditions that an option is selected, where only one of its menu may be. */
  private final Map<Term, Box> options = new HashMap<>();

  public OverlapCandidates(Encoding encoding) {
    for (Rule rule : encoding.form().rules()) {
      if (rule.isUnconditional()
          && rule.effect() instanceof Rule.Allow allow
          && allow.most() == 1) {
        for (int i = 0; i < allow.among().size(); i++) {
          Box only = new Box(Map.of(rule, Interval.only(Num.of(i))));
          options.put(encoding.selected(allow.among().get(i)), only);
        }
      }
    }
  }

  /** For each condition, the indexes of the earlier ones that it may hold with; null if many. */
  public List<@Nullable List<Integer>> among(List<Term> conditions) {
    List<Box> boxes = conditions.stream().map(condition -> box(condition, true, DEPTH)).toList();
    Object key = commonestKey(boxes);
    List<@Nullable List<Integer>> earlier = new ArrayList<>();
    boxes.forEach(box -> earlier.add(new ArrayList<>(0)));
    List<Integer> begun = new ArrayList<>();
    for (int next : inOrderOf(key, boxes)) {
      Cut from = boxes.get(next).side(key).from();
      begun.removeIf(other -> !from.isBefore(boxes.get(other).side(key).to()));
      for (int other : begun) {
        List<Integer> listed = earlier.get(Math.max(next, other));
        if (listed != null && boxes.get(next).meets(boxes.get(other))) {
          listed.add(Math.min(next, other));
          earlier.set(Math.max(next, other), listed.size() > FEW ? null : listed);
        }
      }
      begun.add(next);
    }
    return earlier;
  }

  private static Object commonestKey(List<Box> boxes) {
    Map<Object, Integer> uses = new LinkedHashMap<>();
    boxes.forEach(box -> box.sides.keySet().forEach(key -> uses.merge(key, 1, Integer::sum)));
    return uses.keySet().stream().max(Comparator.comparing(uses::get)).orElse(Box.ANYWHERE);
  }

  private static List<Integer> inOrderOf(Object key, List<Box> boxes) {
    return IntStream.range(0, boxes.size())
        .boxed()
        .sorted(Comparator.comparing(index -> boxes.get(index).side(key).from()))
        .toList();
  }

  /** Around the states in which the condition has this truth. */
  private Box box(Term condition, boolean truth, int depth) {
    if (truth && options.containsKey(condition)) {
      return options.get(condition);
    }
    return switch (condition.kind()) {
      case NOT -> box(condition.operand(0), !truth, depth);
      case AND, OR -> depth == 0 ? Box.ANYWHERE : junction(condition, truth, depth - 1);
      case EQUAL, LESS_OR_EQUAL -> comparison(condition, truth);
      default -> Box.ANYWHERE;
    };
  }

  private Box junction(Term junction, boolean truth, int depth) {
    boolean all = truth == (junction.kind() == TermKind.AND);
    Map<Object, Interval> sides = new LinkedHashMap<>(box(junction.operand(0), truth, depth).sides);
    for (Term operand : junction.operands().subList(1, junction.operands().size())) {
      Box next = box(operand, truth, depth);
      if (all) {
        next.sides.forEach((key, side) -> sides.merge(key, side, Interval::within));
      } else {
        sides.keySet().retainAll(next.sides.keySet());
        sides.replaceAll((key, side) -> side.hull(next.side(key)));
      }
    }
    return new Box(sides);
  }

  private static Box comparison(Term comparison, boolean truth) {
    boolean constantFirst = comparison.operand(0).isConstant();
    Term constant = comparison.operand(constantFirst ? 0 : 1);
    if (!constant.isConstant() || (comparison.kind() == TermKind.EQUAL && !truth)) {
      return Box.ANYWHERE;
    }
    Interval side = Interval.only(constant.value());
    if (comparison.kind() == TermKind.LESS_OR_EQUAL) {
      Cut border = constantFirst ? side.from() : side.to();
      side =
          truth == constantFirst ? new Interval(border, Cut.LAST) : new Interval(Cut.FIRST, border);
    }
    return new Box(Map.of(Bounds.subject(comparison), side));
  }
}
