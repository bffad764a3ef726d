package org.ruleproof.core.associons.run;

import java.util.List;
import org.ruleproof.core.associons.Load;
import org.ruleproof.core.values.Value;

/** Supplies the rows of each {@code load}. */
public interface FactSource {
  /** Takes a row: an element for each column of the load, and where the row stands. */
  interface Receiver {
    void accept(List<Value> row, String origin, long line);
  }

  void read(Load load, Receiver receiver);
}
