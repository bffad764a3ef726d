package org.ruleproof.core.logic.regex;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;

/** A regular language over code points: a pattern less its groups, flags and anchors. */
public sealed interface Regex {
  /** The {@code most} of a repetition that has none. */
  int UNBOUNDED = -1;

  <R> R accept(Visitor<R> visitor);

  /** A pass that must cover every case. */
  interface Visitor<R> {
    R characters(Characters characters);

    R concatenation(Concatenation concatenation);

    R union(Union union);

    R repetition(Repetition repetition);
  }

  /** One character of a class, given as the first and last of each of its ranges, in order. */
  record Characters(IntList ranges) implements Regex {
    public static Characters of(BitSet members) {
      IntList ranges = new IntArrayList();
      for (int first = members.nextSetBit(0); first >= 0; ) {
        int after = members.nextClearBit(first);
        ranges.add(first);
        ranges.add(after - 1);
        first = members.nextSetBit(after);
      }
      return new Characters(ranges);
    }

    public BitSet members() {
      BitSet members = new BitSet();
      for (int i = 0; i < ranges.size(); i += 2) {
        members.set(ranges.getInt(i), ranges.getInt(i + 1) + 1);
      }
      return members;
    }

    boolean contains(int character) {
      for (int i = 0; i < ranges.size() && ranges.getInt(i) <= character; i += 2) {
        if (character <= ranges.getInt(i + 1)) {
          return true;
        }
      }
      return false;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.characters(this);
    }
  }

  /** With no parts, the empty text. */
  record Concatenation(List<Regex> parts) implements Regex {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.concatenation(this);
    }
  }

  /** With no parts, no text at all. */
  record Union(List<Regex> parts) implements Regex {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.union(this);
    }
  }

  /** From {@code least} to {@code most} times the body. */
  record Repetition(Regex body, int least, int most) implements Regex {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.repetition(this);
    }
  }

  static Regex anyCharacter() {
    return new Characters(IntList.of(0, Character.MAX_CODE_POINT));
  }

  /** Just this text. */
  static Regex literal(String text) {
    return new Concatenation(
        text.codePoints().<Regex>mapToObj(each -> new Characters(IntList.of(each, each))).toList());
  }

  /** The same with another class in place of each. */
  default Regex replacing(UnaryOperator<Characters> change) {
    return accept(
        new Visitor<Regex>() {
          @Override
          public Regex characters(Characters characters) {
            return change.apply(characters);
          }

          @Override
          public Regex concatenation(Concatenation concatenation) {
            return new Concatenation(each(concatenation.parts));
          }

          @Override
          public Regex union(Union union) {
            return new Union(each(union.parts));
          }

          @Override
          public Regex repetition(Repetition repetition) {
            return new Repetition(repetition.body.accept(this), repetition.least, repetition.most);
          }

          private List<Regex> each(List<Regex> parts) {
            return parts.stream().map(part -> part.accept(this)).toList();
          }
        });
  }
}
