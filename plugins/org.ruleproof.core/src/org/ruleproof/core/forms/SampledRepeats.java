package org.ruleproof.core.forms;

import java.util.List;
import org.ruleproof.core.expr.Variable;

/** A block whose form holds one arbitrary instance of each repeat, in place of its entries. */
public interface SampledRepeats {
  /** The items of those instances. An export keeps their answers in files of their own. */
  List<Variable> repeatedItems();
}
