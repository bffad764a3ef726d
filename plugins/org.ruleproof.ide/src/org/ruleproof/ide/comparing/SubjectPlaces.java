package org.ruleproof.ide.comparing;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.FormBlock;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.language.syntax.TextLines;

/** Where a block declares the names that its changes are about. */
final class SubjectPlaces {
  private final Map<String, Span> places = new HashMap<>();

  SubjectPlaces(Block block) {
    if (block instanceof EquationPackage rules) {
      rules.functions().forEach(function -> places.put(function.name(), function.place()));
      rules.tables().forEach(table -> places.put(table.symbol(), table.place()));
      rules.definitions().forEach(each -> places.put(each.name(), each.variable().place()));
    } else if (block instanceof FormBlock holder) {
      Form form = holder.form();
      form.variables().forEach(each -> places.putIfAbsent(form.declaredName(each), each.place()));
    }
  }

  /** It quotes the whole line, or the cell. */
  Optional<Cause> of(String subject) {
    return Optional.ofNullable(places.get(subject))
        .filter(place -> !place.file().isEmpty())
        .map(SubjectPlaces::withLine);
  }

  static Cause withLine(Span place) {
    return new Cause(place, TextLines.around(place.source(), place.start()).text());
  }
}
