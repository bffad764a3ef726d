package org.ruleproof.core.forms.comparing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.Change;
import org.ruleproof.core.blocks.Change.Kind;
import org.ruleproof.core.blocks.DiffOptions;
import org.ruleproof.core.blocks.Difference;
import org.ruleproof.core.blocks.Difference.Example;
import org.ruleproof.core.blocks.Difference.Relation;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.comparing.AnswerScopes.Scope;
import org.ruleproof.core.forms.comparing.OutputSearch.Divergence;
import org.ruleproof.core.forms.comparing.OutputSearch.Diverging;
import org.ruleproof.core.forms.comparing.OutputSearch.Unsettled;
import org.ruleproof.core.forms.model.Conditions;
import org.ruleproof.core.forms.model.Guards;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.forms.model.Section;
import org.ruleproof.core.values.Spelling;
import org.ruleproof.core.values.Value;

/**
 * Lists what two forms do differently with the same answers, which their valid states do not tell:
 * what they show, compute and enter, when they end, and their messages.
 */
final class FormOutputs {
  /** Each example takes a walk through the form, so a long chain cannot have one for each link. */
  private static final int MOST_CHANGES_SHOWN = 100;

  private final FormVersion was;
  private final FormVersion now;
  private final OutputSearch search;
  private final List<Change> changes = new ArrayList<>();
  private final List<Finding> undecided = new ArrayList<>();

  /** The kinds and subjects of the changes, so that none is given again for another entry. */
  private final Set<List<Object>> noted = new HashSet<>();

  private FormOutputs(FormVersion was, FormVersion now, OutputSearch search) {
    this.was = was;
    this.now = now;
    this.search = search;
  }

  static Difference addedTo(
      Difference difference, FormVersion was, FormVersion now, DiffOptions options) {
    try (OutputSearch search = new OutputSearch(was, was, now, now, options)) {
      FormOutputs outputs = new FormOutputs(was, now, search);
      for (Variable latter : now.named()) {
        options.budget().check();
        Variable former = was.variable(latter.name());
        if (former != null && !now.form().isCopies(latter)) {
          outputs.compareShown(former, latter);
          outputs.compareDefault(former, latter);
          outputs.compareValue(former, latter);
        }
      }
      outputs.compareResponses();
      outputs.compareWarnings();
      outputs.compareEnding();
      return difference
          .with(outputs.changes, outputs.undecided)
          .with(MessageChanges.between(search.older, search.newer), List.of());
    }
  }

  private void compareShown(Variable former, Variable latter) {
    Item before = was.form().item(former);
    Item after = now.form().item(latter);
    String name = now.form().declaredName(latter);
    if (before == null
        || after == null
        || !(canBeHidden(before, was) || canBeHidden(after, now))
        || isNoted(Kind.RANGE, name)) {
      return;
    }
    whereEitherIsValid(shown(was, former), shown(now, latter))
        .ifPresent(
            found ->
                noteCondition(
                    Kind.RANGE, name, after.place(), "`" + name + "` is %s shown", found));
  }

  /** By more than its menu or its entry, which are compared themselves. */
  private static boolean canBeHidden(Item item, FormVersion version) {
    int ofEntry = Section.entryOf(item.section()) == null ? 0 : 1;
    return item.shownIf() != null
        || (version.form().menuOf(item) == null
            && Section.conditionsOf(item.section()).size() > ofEntry);
  }

  private void compareDefault(Variable former, Variable latter) {
    Item.Default before = was.form().defaultOf(former);
    Item.Default after = now.form().defaultOf(latter);
    String name = now.form().declaredName(latter);
    if ((before == null && after == null) || isNoted(Kind.DEFAULT, name)) {
      return;
    }
    Divergence found = whereEitherIsValid(output(before), output(after)).orElse(null);
    if (found instanceof Diverging seen) {
      note(
          Kind.DEFAULT,
          name,
          Change.wording(
              "default", name, valueIn(seen.before()).orElse(""), valueIn(seen.after()).orElse("")),
          seen);
    } else if (found instanceof Unsettled open) {
      noteOpen(Kind.DEFAULT, name, latter.place(), open);
    }
  }

  private static Output output(Item.@Nullable Default fallback) {
    return fallback == null ? new Output(Map.of()) : Output.of(fallback.value());
  }

  private boolean isNoted(Kind kind, String name) {
    return noted.contains(List.of(kind, name));
  }

  private void compareValue(Variable former, Variable latter) {
    boolean isItem = was.form().item(former) != null || now.form().item(latter) != null;
    if (isItem && was.form().lets(former).isEmpty() && now.form().lets(latter).isEmpty()) {
      return;
    }
    Output before = Output.of(new Expr.Read(former, former.place()));
    Output after = Output.of(new Expr.Read(latter, latter.place()));
    boolean isDefault = now.form().isPackageInput(latter);
    String name =
        now.form().declaredName(latter).substring(isDefault ? latter.name().indexOf('.') + 1 : 0);
    Kind kind = isDefault ? Kind.DEFAULT : Kind.VALUE;
    if (isNoted(kind, name)) {
      return;
    }
    Optional<Divergence> found =
        isItem ? whereEitherIsValid(before, after) : search.findWhereValid(before, after);
    if (found.orElse(null) instanceof Diverging seen) {
      String remark =
          "`%s` was %s and is %s".formatted(name, worded(seen.before()), worded(seen.after()));
      note(kind, name, (isDefault ? "In the package, " : "") + remark, seen);
    } else if (found.orElse(null) instanceof Unsettled open) {
      noteOpen(kind, name, latter.place(), open);
    }
  }

  /** A response happens whether or not a rule is violated. */
  private void compareResponses() {
    Map<String, List<Rule>> before = responses(was);
    Map<String, List<Rule>> after = responses(now);
    after.forEach(
        (name, rules) -> {
          List<Rule> former = before.remove(name);
          String subject = "The response `" + name + "`";
          if (former == null) {
            changes.add(Change.listed(Kind.ADDED, name, subject + " is new"));
          } else {
            Span place = rules.get(0).place();
            search
                .find(anyApplies(former), anyApplies(rules), Scope.ANY)
                .ifPresent(
                    found ->
                        noteCondition(Kind.VALUE, name, place, subject + " is %s entered", found));
          }
        });
    before
        .keySet()
        .forEach(
            name ->
                changes.add(
                    Change.listed(Kind.REMOVED, name, "The response `" + name + "` is gone")));
  }

  /** Those that keep their message; the others are listed as messages that are new or gone. */
  private void compareWarnings() {
    Map<String, List<Rule>> before = warnings(was);
    warnings(now)
        .forEach(
            (message, rules) -> {
              List<Rule> former = before.get(message);
              String claim = "The warning " + Spelling.text(message) + " is %s given";
              Optional.ofNullable(former)
                  .flatMap(each -> search.findWhereValid(anyApplies(each), anyApplies(rules)))
                  .ifPresent(
                      found -> noteCondition(Kind.VALUE, "", rules.get(0).place(), claim, found));
            });
  }

  private static Map<String, List<Rule>> warnings(FormVersion version) {
    return version.form().rules().stream()
        .filter(rule -> rule.effect() instanceof Rule.Warn)
        .collect(
            Collectors.groupingBy(Rule::writtenMessage, LinkedHashMap::new, Collectors.toList()));
  }

  private void compareEnding() {
    List<Rule> after = endings(now);
    Span place = after.isEmpty() ? now.form().place() : after.get(0).place();
    search
        .findWhereValid(anyApplies(endings(was)), anyApplies(after))
        .ifPresent(
            found ->
                noteCondition(Kind.VALUE, "terminate", place, "The dialogue is %s ended", found));
  }

  /**
   * What is shown, and what a let puts in an item, decide which answers count. So they matter
   * wherever one version accepts the answers.
   */
  private Optional<Divergence> whereEitherIsValid(Output before, Output after) {
    return search
        .find(before, after, Scope.VALID_IN_OLD)
        .or(() -> search.find(before, after, Scope.VALID_IN_NEW));
  }

  /** The claim has a gap for "now" or "no longer". */
  private void noteCondition(Kind kind, String name, Span place, String claim, Divergence found) {
    if (found instanceof Diverging seen) {
      int gap = claim.lastIndexOf("%s");
      boolean gained = seen.after().containsValue(Value.TRUE);
      String remark =
          claim.substring(0, gap)
              + (gained ? "now" : "no longer")
              + claim.substring(gap + 2)
              + (gained ? " where it was not" : " where it was");
      note(kind, name, remark, seen);
    } else {
      noteOpen(kind, name, place, (Unsettled) found);
    }
  }

  private void note(Kind kind, String name, String remark, Diverging seen) {
    noted.add(List.of(kind, name));
    changes.add(
        changes.size() < MOST_CHANGES_SHOWN
            ? Change.shownBy(
                kind, name, Relation.SAME, new Example(seen.answers().get(), remark, List.of()))
            : Change.listed(kind, name, Change.named(name) + " has changed too"));
  }

  private void noteOpen(Kind kind, String name, Span place, Unsettled open) {
    noted.add(List.of(kind, name));
    changes.add(Change.listed(kind, name, Change.named(name) + " may have changed"));
    undecided.add(
        Finding.undecided(place, name, Change.named(name) + " is unchanged", open.reason()));
  }

  private static String worded(Map<String, Value> facets) {
    return valueIn(facets).orElse("without a value");
  }

  private static Optional<String> valueIn(Map<String, Value> facets) {
    return facets.values().stream().findFirst().map(Value::toString);
  }

  private static Output shown(FormVersion version, Variable item) {
    return Output.of(Conditions.all(version.form().shownIfs(item)));
  }

  private static Output anyApplies(List<Rule> rules) {
    return Output.of(
        Guards.or(
            rules.stream()
                .map(
                    rule ->
                        Guards.and(
                            Conditions.all(rule.conditions()),
                            rule.guard() == null ? Guards.TRUE : Exprs.holds(rule.guard())))
                .toList()));
  }

  private static Map<String, List<Rule>> responses(FormVersion version) {
    return version.form().rules().stream()
        .filter(rule -> rule.effect() instanceof Rule.Enter)
        .collect(
            Collectors.groupingBy(
                rule -> version.renaming().apply(rule.subject()),
                LinkedHashMap::new,
                Collectors.toList()));
  }

  private static List<Rule> endings(FormVersion version) {
    return version.form().rules().stream()
        .filter(rule -> rule.effect() instanceof Rule.Terminate)
        .toList();
  }
}
