package org.ruleproof.core.logic.regex;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Range;

/** The sizes that some texts may have. The bit at {@link #FAR} stands for all from there on. */
public record SizeSet(BitSet bits) {
  static final int FAR = 300;

  public boolean contains(int size) {
    return bits.get(Math.min(size, FAR));
  }

  /** Each holds its lower end, and not its upper one. */
  public List<Range> ranges() {
    List<Range> ranges = new ArrayList<>();
    for (int least = bits.nextSetBit(0); least >= 0; ) {
      int after = bits.nextClearBit(least);
      ranges.add(new Range(Num.of(least), after > FAR ? null : Num.of(after), true));
      least = bits.nextSetBit(after);
    }
    return ranges;
  }
}
