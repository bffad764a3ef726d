package org.ruleproof.language.lowering.forms;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.forms.model.Section;
import org.ruleproof.language.lowering.Scope;

/** Where a member of a form stands: the names that it sees, and the section that holds it. */
final class Enclosure {
  private final Slots slots;
  private final @Nullable Supplier<Section> lowering;
  private @Nullable Section section;

  /** The form itself. */
  Enclosure(Slots slots) {
    this(slots, null);
  }

  /** A section is lowered when it is first needed, since its condition may name anything. */
  Enclosure(Slots slots, @Nullable Supplier<Section> lowering) {
    this.slots = slots;
    this.lowering = lowering;
  }

  Slots slots() {
    return slots;
  }

  Scope scope() {
    return slots.scope();
  }

  /** Every variable must have its type by now. */
  @Nullable Section section() {
    if (section == null && lowering != null) {
      section = lowering.get();
    }
    return section;
  }
}
