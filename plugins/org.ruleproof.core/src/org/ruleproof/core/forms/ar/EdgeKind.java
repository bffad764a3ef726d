package org.ruleproof.core.forms.ar;

import java.util.Locale;

/** The semantic connectives of the effect graph, and the links of the constraining graph. */
public enum EdgeKind {
  AND,
  OR,
  /** True when none of its predecessors is: with several, a NOR. */
  NOT,
  /** At most one of its ends is selected. */
  E_LINK,
  /** While its start is selected, so is its end. */
  I_LINK;

  /** As users see it: {@code and}, {@code e-link}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public boolean isConnective() {
    return this == AND || this == OR || this == NOT;
  }
}
