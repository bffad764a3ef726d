package org.ruleproof.core.equations.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ruleproof.core.equations.Claim;
import org.ruleproof.core.equations.Definition;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.equations.Input;
import org.ruleproof.core.findings.Span;

/**
 * Which {@code requires} of a package bear on which inputs and equations. Each goes by its index. A
 * question need hear only of those that share an input with it, directly or through each other.
 */
final class RequiresIndex {
  private final List<List<Input>> inputs = new ArrayList<>();
  private final Map<Input, List<Integer>> readers = new HashMap<>();
  private final List<BitSet> behind = new ArrayList<>();
  private final Map<Span, Integer> firstReaders = new HashMap<>();

  RequiresIndex(EquationPackage rules) {
    for (Claim claim : rules.requires()) {
      int index = inputs.size();
      inputs.add(rules.inputsBehind(claim.condition()));
      inputs
          .get(index)
          .forEach(input -> readers.computeIfAbsent(input, key -> new ArrayList<>()).add(index));
      BitSet nodes = new BitSet();
      for (int node : rules.dependencies().behind(claim.condition())) {
        nodes.set(node);
        firstReaders.putIfAbsent(rules.dependencies().nodes().get(node).place(), index);
      }
      behind.add(nodes);
    }
  }

  int size() {
    return inputs.size();
  }

  /** Those that one may read. */
  List<Input> inputsOf(int index) {
    return inputs.get(index);
  }

  /** Those that any may read. */
  Set<Input> inputs() {
    return readers.keySet();
  }

  /** Whether checking one may compute the definition. */
  boolean reads(int index, Definition definition) {
    return behind.get(index).get(definition.slot());
  }

  /** How many are known to hold wherever the variable or function declared here is evaluated. */
  int checkedBefore(Span name) {
    return firstReaders.getOrDefault(name, size());
  }

  /** Of the first so many, those that bear on the inputs. */
  BitSet bearingOn(Collection<Input> some, int first) {
    BitSet found = new BitSet();
    Set<Input> met = new HashSet<>(some);
    Deque<Input> open = new ArrayDeque<>(some);
    while (!open.isEmpty()) {
      for (int index : readers.getOrDefault(open.pop(), List.of())) {
        if (index < first && !found.get(index)) {
          found.set(index);
          inputs.get(index).stream().filter(met::add).forEach(open::push);
        }
      }
    }
    return found;
  }

  /** One, and all that bear on its inputs. */
  BitSet groupOf(int index, int first) {
    BitSet group = bearingOn(inputs.get(index), first);
    group.set(index);
    return group;
  }
}
