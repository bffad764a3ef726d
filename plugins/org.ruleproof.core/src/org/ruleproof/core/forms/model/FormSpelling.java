package org.ruleproof.core.forms.model;

import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.values.Spelling;

/** A variable's name as a rule beside its declaration has to write it. */
public final class FormSpelling {
  private FormSpelling() {}

  public static String of(Form form, Variable variable) {
    Item item = form.item(variable);
    Item menu = item == null ? null : form.menuOf(item);
    Section entry = item == null ? null : Section.entryOf(item.section());
    String own =
        form.declaring(variable).name().substring(entry == null ? 0 : entry.name().length() + 1);
    if (item != null && item.kind() == Item.Kind.ENTRY) {
      return Spelling.name(own.substring(0, own.lastIndexOf('[')));
    }
    return Spelling.name(own)
        + (item == null || menu == null ? "" : "." + Spelling.name(form.shortName(item)));
  }
}
