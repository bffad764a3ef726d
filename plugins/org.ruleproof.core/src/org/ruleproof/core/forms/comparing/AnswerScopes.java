package org.ruleproof.core.forms.comparing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.encoding.Encoded;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.logic.Term;

/** The conditions on one respondent of two versions, numbered, and which of them each scope has. */
final class AnswerScopes {
  /** Which answers count. All keep the ranges of both versions. */
  enum Scope {
    ANY,
    VALID_IN_OLD,
    VALID_IN_NEW,
    /** Valid in both, where the items that both have come out alike. */
    VALID_IN_BOTH,
    /** The same, and no other item is selected: one submission that both take. */
    COMMON_STATE;

    boolean isValidInOld() {
      return this != ANY && this != VALID_IN_NEW;
    }

    boolean isValidInNew() {
      return this != ANY && this != VALID_IN_OLD;
    }
  }

  private final PairedVersion older;
  private final PairedVersion newer;
  private final List<Term> conditions = new ArrayList<>();
  private final Map<Scope, BitSet> inForce = new EnumMap<>(Scope.class);

  AnswerScopes(PairedVersion older, PairedVersion newer) {
    this.older = older;
    this.newer = newer;
    add(older.ranges(), any -> true);
    add(newer.ranges(), any -> true);
    add(older.validity(), Scope::isValidInOld);
    add(newer.validity(), Scope::isValidInNew);
    add(itemsAlike(), scope -> scope.isValidInOld() && scope.isValidInNew());
    add(unselectedBeyond(older, newer), Scope.COMMON_STATE::equals);
    add(unselectedBeyond(newer, older), Scope.COMMON_STATE::equals);
  }

  List<Term> conditions() {
    return conditions;
  }

  BitSet inForce(Scope scope) {
    return requireNonNull(inForce.get(scope));
  }

  private void add(List<Term> more, Predicate<Scope> holdsIn) {
    for (Scope scope : Scope.values()) {
      inForce
          .computeIfAbsent(scope, absent -> new BitSet())
          .set(conditions.size(), conditions.size() + more.size(), holdsIn.test(scope));
    }
    conditions.addAll(more);
  }

  private List<Term> itemsAlike() {
    List<Term> alike = new ArrayList<>();
    for (Item item : newer.rules().answerable()) {
      Variable former = older.rules().open(item.name());
      if (former != null) {
        Encoded before = older.encodedRules().value(former);
        Encoded after = newer.encodedRules().value(item.variable());
        boolean carries = !ValueMapping.convert(before, after.value().type()).has().isFalse();
        alike.add(
            carries
                ? ValueMapping.alike(before, after, item.variable().type())
                : before.has().eq(after.has()));
      }
    }
    return alike;
  }

  private static List<Term> unselectedBeyond(PairedVersion own, PairedVersion other) {
    return new StateMapping(own.rules(), other.rules())
        .lacking().stream()
            .map(item -> own.encodedRules().selected(item.variable()).not())
            .toList();
  }
}
