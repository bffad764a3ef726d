package org.ruleproof.core.forms.comparing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ruleproof.core.blocks.Change;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.values.Spelling;

/** The messages of a form that are new, gone, or now those of another rule. */
final class MessageChanges {
  private MessageChanges() {}

  static List<Change> between(PairedVersion older, PairedVersion newer) {
    Map<String, Set<Term>> before = demandsByMessage(older);
    Map<String, Set<Term>> after = demandsByMessage(newer);
    if (before.equals(after)) {
      return List.of();
    }
    // A rule that is rewritten takes its message along, which is no change of wording.
    Set<Term> kept = new HashSet<>(older.validity());
    kept.retainAll(new HashSet<>(newer.validity()));
    Set<String> messages = new LinkedHashSet<>(after.keySet());
    messages.addAll(before.keySet());
    List<Change> changes = new ArrayList<>();
    for (String message : messages) {
      Set<Term> was = before.get(message);
      Set<Term> now = after.get(message);
      if (was == null || now == null) {
        changes.add(change(newer, message, was == null ? "is new" : "is gone"));
      } else if (Stream.concat(was.stream(), now.stream())
          .anyMatch(
              demand -> kept.contains(demand) && was.contains(demand) != now.contains(demand))) {
        changes.add(change(newer, message, "now belongs to other rules"));
      }
    }
    return changes;
  }

  private static Change change(PairedVersion newer, String message, String claim) {
    return Change.listed(
        Change.Kind.LABEL,
        newer.rules().form().name(),
        "The message " + Spelling.text(message) + " " + claim);
  }

  private static Map<String, Set<Term>> demandsByMessage(PairedVersion version) {
    Map<String, Set<Term>> demands = new LinkedHashMap<>();
    for (Rule rule : version.rules().form().rules()) {
      if (!rule.writtenMessage().isEmpty() && !(rule.effect() instanceof Rule.Assert)) {
        demands
            .computeIfAbsent(rule.writtenMessage(), absent -> new HashSet<>())
            .add(version.encodedRules().keeps(rule));
      }
    }
    return demands;
  }
}
