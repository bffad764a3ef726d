package org.ruleproof.core.forms.checks;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.encoding.Possibility;
import org.ruleproof.core.forms.encoding.Question;
import org.ruleproof.core.forms.model.FeatureTree;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.run.Status;

/** Dead, false-optional and core features, less what only repeats the tree. */
final class FeatureCheck {
  private final Examination examination;
  private final FeatureTree model;
  private final Set<String> never;
  private final Set<String> always;

  /** The root, and the chains of mandatory children from it. */
  private final BitSet stated = new BitSet();

  private FeatureCheck(Examination examination, FeatureTree model, Status status) {
    this.examination = examination;
    this.model = model;
    never = new HashSet<>(status.never());
    always = new HashSet<>(status.always());
  }

  static void run(Examination examination, FeatureTree model, Status status) {
    FeatureCheck check = new FeatureCheck(examination, model, status);
    for (Item feature : model.form().items()) {
      check.examine(feature);
    }
  }

  private void examine(Item feature) {
    Item parent = model.parent(feature);
    if (parent == null || (model.isMandatory(feature) && stated.get(parent.slot()))) {
      stated.set(feature.slot());
    } else if (never.contains(feature.name())) {
      if (!never.contains(parent.name())) {
        ItemCheck.reportNever(examination, feature, "Relax these rules, or remove the feature.");
      }
    } else if (!model.isMandatory(feature)) {
      examineOptional(feature, parent);
    } else if (always.contains(feature.name())) {
      ItemCheck.reportAlways(examination, feature, "");
    }
  }

  private void examineOptional(Item feature, Item parent) {
    Question without =
        Question.whether(parent.variable(), true).and(Question.whether(feature.variable(), false));
    boolean forced = always.contains(feature.name());
    if (!forced && !always.contains(parent.name())) {
      Possibility possibility = examination.analysis().can(without);
      forced = possibility instanceof Possibility.Impossible;
      examination.reportIfOpen(possibility, feature.place(), feature.name(), "it is optional");
    }
    if (forced) {
      String message =
          "`"
              + feature.name()
              + "` is not mandatory, yet is selected whenever `"
              + parent.name()
              + "` is";
      examination.reportImpossible(
          Finding.of(Code.FALSE_OPTIONAL, feature.place(), feature.name(), message)
              .advising("Relax these rules, or make the feature mandatory."),
          without);
    }
  }
}
