package org.ruleproof.core.forms.checks;

import java.util.List;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.encoding.StateQuery;
import org.ruleproof.core.forms.model.Instances;
import org.ruleproof.core.forms.model.Section;

/**
 * {@code never-selected} for a section or a group that is never shown. The other checks then keep
 * quiet about what it holds.
 */
final class SectionCheck {
  private SectionCheck() {}

  static void run(FormFacts facts) {
    for (List<Section> instances : Instances.ofSections(facts.form())) {
      Section section = instances.get(0);
      if (section.shownIf() != null
          && facts.areNeverShown(instances)
          && instances.stream().anyMatch(each -> facts.mayShow(each.parent()))) {
        String name = declaredName(section);
        String noun = section.kind() == Section.Kind.GROUP ? "group" : "section";
        facts.reportImpossible(
            Finding.of(
                    Code.NEVER_SELECTED,
                    section.place(),
                    name,
                    "the %s `%s` can never be shown".formatted(noun, name))
                .advising("Relax these rules, or remove the " + noun + "."),
            StateQuery.any(instances, StateQuery::shown));
      }
    }
  }

  static String declaredName(Section section) {
    return section.kind() == Section.Kind.GROUP
        ? section.name().replaceAll("\\[\\d+\\]\\.", ".")
        : section.name();
  }
}
