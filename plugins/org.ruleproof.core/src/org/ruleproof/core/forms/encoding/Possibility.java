package org.ruleproof.core.forms.encoding;

import java.util.List;
import java.util.function.Supplier;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.forms.model.State;

/** Whether some state of a form has a property. The evidence is worked out when it is asked for. */
public sealed interface Possibility {
  /** One has. */
  record Possible(Supplier<State> witness) implements Possibility {
    /** Such a state. Ask before the analysis is closed. */
    public State state() {
      return witness.get();
    }
  }

  /** None has. */
  record Impossible(Supplier<List<Cause>> proof) implements Possibility {
    /** A minimal set of the rules, ranges, lets and conditions that forbid it. */
    public List<Cause> because() {
      return proof.get();
    }
  }

  /** It stays open, for a reason that can be shown to the user. */
  record Open(String reason) implements Possibility {}
}
