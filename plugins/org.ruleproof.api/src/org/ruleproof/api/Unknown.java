package org.ruleproof.api;

import java.util.Collection;
import org.ruleproof.core.findings.NearestName;

/** Words the refusal of a name that a caller got wrong. */
final class Unknown {
  private Unknown() {}

  /** {@code what} follows "there is no". */
  static IllegalArgumentException name(String what, String name, Collection<String> known) {
    String hint =
        NearestName.among(name, known).map(near -> "; did you mean `" + near + "`?").orElse("");
    return new IllegalArgumentException("there is no " + what + " `" + name + "`" + hint);
  }
}
