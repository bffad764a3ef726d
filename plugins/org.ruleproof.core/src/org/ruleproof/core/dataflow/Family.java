package org.ruleproof.core.dataflow;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.values.Spelling;
import org.ruleproof.core.values.Value;

/**
 * The bubbles, flows or stores of one declaration, which are numbered in a row, the last index
 * changing fastest. A declaration with no index is a family of one.
 *
 * @param first the number of its first member, among the diagram's bubbles or among its flows
 */
public record Family(String name, int first, List<Axis> axes) {
  public Family {
    axes = List.copyOf(axes);
  }

  public boolean isIndexed() {
    return !axes.isEmpty();
  }

  /** How many members agree on the first so many indices. */
  public int size(int given) {
    int size = 1;
    for (int i = given; i < axes.size(); i++) {
      size *= axes.get(i).size();
    }
    return size;
  }

  public IntStream numbers() {
    return IntStream.range(first, first + size(0));
  }

  public List<Value> indices(int number) {
    Value[] indices = new Value[axes.size()];
    for (int i = indices.length - 1, rest = number - first; i >= 0; rest /= axes.get(i--).size()) {
      indices[i] = axes.get(i).get(rest % axes.get(i).size());
    }
    return Arrays.asList(indices);
  }

  /**
   * The number of the first member whose indices start with these.
   *
   * @throws Fault if there is none
   */
  public int number(List<Value> indices) {
    int number = first;
    for (int i = 0; i < indices.size(); i++) {
      int position = axes.get(i).position(indices.get(i));
      if (position < 0) {
        throw new Fault(
            Fault.Reason.BAD_INDEX,
            "there is no `%s`, as %s is not in %s"
                .formatted(name(indices), indices.get(i), axes.get(i)));
      }
      number += position * size(i + 1);
    }
    return number;
  }

  /** The name of a member, as in {@code fork[2]}. */
  public String name(int number) {
    return name(indices(number));
  }

  public String name(List<Value> indices) {
    return name + subscripts(indices);
  }

  /** The name of a member as a rule file would have it. */
  String spelled(int number) {
    return Spelling.name(name) + subscripts(indices(number));
  }

  private static String subscripts(List<Value> indices) {
    return indices.stream().map(index -> "[" + index + "]").collect(Collectors.joining());
  }
}
