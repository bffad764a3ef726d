package org.ruleproof.core.logic.regex;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Thompson's automaton for a regular language. Two are equal if their expressions are. */
public final class Automaton {
  /** Reads a character of a class and goes to its one successor, or else goes to any at once. */
  private record State(Regex.@Nullable Characters reads, IntList successors) {}

  private static final int ACCEPTING = 0;

  private final Regex regex;
  private final int hash;
  private final List<State> states = new ArrayList<>();
  private final int entry;

  public Automaton(Regex regex) {
    this.regex = regex;
    hash = regex.hashCode();
    add(null);
    entry = before(regex, ACCEPTING);
  }

  public Regex regex() {
    return regex;
  }

  public boolean accepts(String text) {
    BitSet now = start();
    for (int i = 0; i < text.length() && !now.isEmpty(); i = text.offsetByCodePoints(i, 1)) {
      now = after(now, text.codePointAt(i));
    }
    return isAccepting(now);
  }

  public SizeSet sizes() {
    BitSet sizes = new BitSet();
    BitSet now = start();
    for (int size = 0; size < SizeSet.FAR && !now.isEmpty(); size++) {
      sizes.set(size, isAccepting(now));
      now = after(now, reads -> !reads.ranges().isEmpty());
    }
    sizes.set(SizeSet.FAR, !now.isEmpty());
    return new SizeSet(sizes);
  }

  BitSet start() {
    return closure(IntArrayList.of(entry));
  }

  static boolean isAccepting(BitSet now) {
    return now.get(ACCEPTING);
  }

  Stream<Regex.Characters> classesRead(BitSet now) {
    return now.stream().boxed().flatMap(state -> Stream.ofNullable(states.get(state).reads));
  }

  BitSet after(BitSet now, int character) {
    return after(now, reads -> reads.contains(character));
  }

  private BitSet after(BitSet now, Predicate<Regex.Characters> fits) {
    IntArrayList reached = new IntArrayList();
    now.stream()
        .mapToObj(states::get)
        .filter(state -> state.reads != null && fits.test(state.reads))
        .forEach(state -> reached.addAll(state.successors));
    return closure(reached);
  }

  private BitSet closure(IntArrayList open) {
    BitSet met = new BitSet();
    while (!open.isEmpty()) {
      int next = open.popInt();
      if (!met.get(next) && states.get(next).reads == null) {
        open.addAll(states.get(next).successors);
      }
      met.set(next);
    }
    return met;
  }

  private int add(Regex.@Nullable Characters reads, int... successors) {
    states.add(new State(reads, new IntArrayList(successors)));
    return states.size() - 1;
  }

  /** Adds the states that read a part and then go to {@code exit}, and gives the first. */
  private int before(Regex part, int exit) {
    return part.accept(
        new Regex.Visitor<Integer>() {
          @Override
          public Integer characters(Regex.Characters characters) {
            return add(characters, exit);
          }

          @Override
          public Integer concatenation(Regex.Concatenation concatenation) {
            int first = exit;
            for (int i = concatenation.parts().size() - 1; i >= 0; i--) {
              first = before(concatenation.parts().get(i), first);
            }
            return first;
          }

          @Override
          public Integer union(Regex.Union union) {
            return add(null, union.parts().stream().mapToInt(each -> before(each, exit)).toArray());
          }

          @Override
          public Integer repetition(Regex.Repetition repetition) {
            int first = exit;
            int copies = repetition.least();
            if (repetition.most() == Regex.UNBOUNDED) {
              int loop = add(null, exit);
              int body = before(repetition.body(), loop);
              states.get(loop).successors.add(body);
              first = copies-- == 0 ? loop : body;
            }
            for (int i = repetition.least(); i < repetition.most(); i++) {
              first = add(null, exit, before(repetition.body(), first));
            }
            for (int i = 0; i < copies; i++) {
              first = before(repetition.body(), first);
            }
            return first;
          }
        });
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof Automaton that && hash == that.hash && regex.equals(that.regex));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
