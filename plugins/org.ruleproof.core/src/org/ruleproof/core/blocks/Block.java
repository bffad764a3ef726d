package org.ruleproof.core.blocks;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;

/** A form, package, program, set of associon statements or data flow diagram. Immutable. */
public interface Block {
  /** The keyword that opens it: {@code form}, {@code package} and so on. */
  String kind();

  String name();

  /** Where its name stands. */
  Span place();

  /**
   * What can be found in about linear time, with no solver and no run: cycles, legality, unused
   * names, and in a form what Algorithms A and B prove. An editor shows these as one types.
   */
  List<Finding> quickFindings();

  /**
   * The quick findings, less those that {@link #deepFindings} gives again. Every finding that stops
   * commands is among them.
   */
  default List<Finding> basicFindings() {
    return quickFindings();
  }

  /**
   * The rest, which takes a solver or a run. It is asked only of a block with no finding that
   * {@linkplain Code#stopsCommands stops commands}.
   */
  List<Finding> deepFindings(CheckOptions options);

  /**
   * Some of the {@link #deepFindings} that lie near an edit, in a time that the size of the block
   * hardly adds to. Each is true, though the whole check may fold it into a larger fault.
   */
  default List<Finding> findingsNear(Predicate<Span> isEdited, CheckOptions options) {
    return List.of();
  }

  /** How it stands to an older version; nothing if blocks of these kinds cannot be compared. */
  default Optional<Difference> since(Block older, DiffOptions options) {
    return Optional.empty();
  }
}
