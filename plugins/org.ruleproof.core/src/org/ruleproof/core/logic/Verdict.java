package org.ruleproof.core.logic;

import java.util.List;

/** The answer to whether some conditions can hold together. */
public sealed interface Verdict {
  /** They can, as the model shows. */
  record Possible(Model model) implements Verdict {}

  /** They cannot; {@code core} is some of the assumptions that already cannot. */
  record Impossible(List<Term> core) implements Verdict {
    public Impossible {
      core = List.copyOf(core);
    }
  }

  /** It stays open, for a reason that can be shown to the user. */
  record Unknown(String reason) implements Verdict {}
}
