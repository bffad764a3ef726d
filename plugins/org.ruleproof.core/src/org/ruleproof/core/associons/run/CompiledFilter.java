package org.ruleproof.core.associons.run;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.associons.Element;
import org.ruleproof.core.associons.Element.Unknown;
import org.ruleproof.core.associons.Filter;
import org.ruleproof.core.associons.Filter.Comparison;
import org.ruleproof.core.associons.store.Condition;
import org.ruleproof.core.values.Value;

/** A filter as a condition of a join, which notices when it orders elements of different kinds. */
final class CompiledFilter {
  final Filter filter;
  final CompiledElement left;
  final CompiledElement right;

  private final @Nullable Unknown defined;
  private final ElementTable elements;

  /** Any thread may set it, and it is read when they have all finished. */
  private boolean mixed;

  /** If it is the definition of an unknown, that is {@code defined}. */
  CompiledFilter(
      Filter filter,
      @Nullable Unknown defined,
      Function<Element, CompiledElement> compiler,
      ElementTable elements) {
    this.filter = filter;
    this.left = compiler.apply(filter.left());
    this.right = compiler.apply(filter.right());
    this.defined = defined;
    this.elements = elements;
  }

  /** It does not hold where a side has no value. */
  Condition condition() {
    Comparison comparison = filter.comparison();
    if (defined != null) {
      return assignment(
          filter.left().equals(defined), v -> v == Value.ABSENT ? -1 : elements.intern(v));
    }
    if (left.isPlain() && right.isPlain()) {
      int a = left.inputs().getInt(0);
      int b = right.inputs().getInt(0);
      return new Condition.Test(
          inputs(),
          comparison.orders()
              ? registers -> comparison.holds(order(registers[a], registers[b]))
              : registers -> comparison.holds(registers[a] - registers[b]));
    }
    boolean onLeft = filter.left() instanceof Unknown;
    if (comparison == Comparison.EQUAL && (onLeft || filter.right() instanceof Unknown)) {
      // So that an index can be asked for the value, and not every row tried.
      return assignment(onLeft, value -> value == Value.ABSENT ? -1 : elements.find(value));
    }
    return test(this::holds);
  }

  /** The condition with another test in its place. A definition gives its unknown even no value. */
  Condition testing(BiPredicate<Value, Value> test) {
    return defined != null
        ? assignment(filter.left().equals(defined), elements::intern)
        : test(test);
  }

  boolean holds(Value a, Value b) {
    if (a == Value.ABSENT || b == Value.ABSENT) {
      return false;
    }
    if (isMixed(a, b) && !mixed) {
      mixed = true;
    }
    return filter.comparison().holds(Element.ORDER.compare(a, b));
  }

  boolean isMixed(Value a, Value b) {
    return filter.comparison().orders()
        && Element.isMixed(a, b)
        && a != Value.ABSENT
        && b != Value.ABSENT;
  }

  /** Whether it has ordered different kinds since this was last asked. */
  boolean takeMixed() {
    boolean was = mixed;
    mixed = false;
    return was;
  }

  IntList inputs() {
    IntList inputs = new IntArrayList(left.inputs());
    inputs.addAll(right.inputs());
    return inputs;
  }

  private int order(int a, int b) {
    if (elements.isMixed(a, b) && !mixed) {
      mixed = true;
    }
    return elements.compare(a, b);
  }

  private Condition test(BiPredicate<Value, Value> test) {
    return new Condition.Test(
        inputs(), registers -> test.test(left.value(registers), right.value(registers)));
  }

  private Condition assignment(boolean toLeft, ToIntFunction<Value> number) {
    CompiledElement source = toLeft ? right : left;
    return new Condition.Assignment(
        source.inputs(),
        (toLeft ? left : right).inputs().getInt(0),
        registers -> number.applyAsInt(source.value(registers)));
  }
}
