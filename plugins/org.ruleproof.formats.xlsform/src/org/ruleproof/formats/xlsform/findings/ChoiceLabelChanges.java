package org.ruleproof.formats.xlsform.findings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ruleproof.core.blocks.Change;
import org.ruleproof.core.blocks.Change.Kind;
import org.ruleproof.core.blocks.Difference.Relation;
import org.ruleproof.core.values.Spelling;
import org.ruleproof.formats.xlsform.findings.SurveyVersions.Pair;
import org.ruleproof.formats.xlsform.survey.ChoiceList;
import org.ruleproof.formats.xlsform.survey.SurveyColumn;
import org.ruleproof.formats.xlsform.survey.SurveyRow;
import org.ruleproof.formats.xlsform.xpath.XPath;

/**
 * The changes to the labels of choices, in every language. People pick a label, so one that moves
 * to another choice changes the data.
 */
final class ChoiceLabelChanges {
  private static final int LABELS_NAMED = 4;
  private static final Pattern LABEL = Pattern.compile("(label|caption)\\b.*");

  private ChoiceLabelChanges() {}

  static List<Change> between(SurveyVersions versions) {
    List<Change> changes = new ArrayList<>();
    for (Pair pair : versions.pairs()) {
      ChoiceList was = pair.was().choices();
      ChoiceList now = pair.now().choices();
      if (was == null || now == null) {
        continue;
      }
      Map<String, List<ChoiceList.Entry>> before = new LinkedHashMap<>();
      was.entries()
          .forEach(
              (name, rows) -> before.put(versions.choices().ofOption(pair.name(), name), rows));
      if (!before.equals(now.entries())) {
        compare(pair, before, now.entries()).ifPresent(changes::add);
        readers(versions, now.name(), row -> callsFor(row, namesChoiceOf(pair.now())))
            .forEach(changes::add);
      }
    }
    Map<String, ChoiceList> older = versions.older().lists();
    Map<String, ChoiceList> newer = versions.newer().lists();
    Stream.concat(older.keySet().stream(), newer.keySet().stream())
        .distinct()
        .filter(list -> !Objects.equals(older.get(list), newer.get(list)))
        .flatMap(list -> readers(versions, list, row -> readsAsAWhole(row, list)))
        .forEach(changes::add);
    return changes.stream().distinct().toList();
  }

  private static Optional<Change> compare(
      Pair pair,
      Map<String, List<ChoiceList.Entry>> before,
      Map<String, List<ChoiceList.Entry>> after) {
    Set<String> moves = moves(before, after, label -> label);
    if (moves.isEmpty()) {
      moves = moves(before, after, ChoiceLabelChanges::plain);
    }
    Set<String> reworded = new LinkedHashSet<>();
    after.forEach(
        (choice, rows) -> {
          if (before.containsKey(choice) && !labels(before.get(choice)).equals(labels(rows))) {
            reworded.add(choice);
          }
        });
    if (!moves.isEmpty()) {
      String claim = "has moved the label " + RowWording.some(moves, LABELS_NAMED, move -> move);
      return Optional.of(pair.change(Kind.LABEL, Relation.DIFFERENT, claim));
    }
    return reworded.isEmpty()
        ? Optional.empty()
        : Optional.of(
            pair.change(
                Kind.LABEL,
                Relation.SAME,
                "has another label for " + RowWording.quoted(reworded, LABELS_NAMED)));
  }

  private static Set<String> moves(
      Map<String, List<ChoiceList.Entry>> before,
      Map<String, List<ChoiceList.Entry>> after,
      UnaryOperator<String> spelling) {
    Map<List<String>, Set<String>> now = choicesByLabel(after, spelling);
    Set<String> moves = new LinkedHashSet<>();
    choicesByLabel(before, spelling)
        .forEach(
            (label, holders) -> {
              Set<String> heirs = now.getOrDefault(label, Set.of());
              Optional<String> from =
                  holders.stream().filter(choice -> !heirs.contains(choice)).findFirst();
              Optional<String> to =
                  heirs.stream().filter(choice -> !holders.contains(choice)).findFirst();
              if (from.isPresent() && to.isPresent()) {
                moves.add(
                    "%s from `%s` to `%s`"
                        .formatted(Spelling.text(label.get(1)), from.get(), to.get()));
              }
            });
    return moves;
  }

  /** Without what a reader passes over: letter case, spaces and a closing mark. */
  private static String plain(String label) {
    return label
        .strip()
        .replaceAll("\\s+", " ")
        .replaceFirst("[.!:]$", "")
        .toLowerCase(Locale.ROOT);
  }

  /** The rows that read the cells of an edited list, which is not modelled. */
  private static Stream<Change> readers(
      SurveyVersions versions, String list, Predicate<SurveyRow> reads) {
    String claim = "reads the list `" + list + "`, which is edited";
    return versions.pairs().stream()
        .filter(pair -> reads.test(pair.now()))
        .map(pair -> pair.change(Kind.VALUE, Relation.UNDECIDED, claim));
  }

  private static boolean readsAsAWhole(SurveyRow row, String list) {
    return row.text(SurveyColumn.TYPE).equalsIgnoreCase("rank " + list)
        || callsFor(
            row,
            call ->
                call.is("instance", 1)
                    && call.parts().get(0) instanceof XPath.Quoted id
                    && id.text().equals(list));
  }

  private static Predicate<XPath.Invocation> namesChoiceOf(SurveyRow question) {
    Pattern mention = Pattern.compile("[{/]" + Pattern.quote(question.name()) + "\\s*[}'\"]");
    return call ->
        call.is("jr:choice-name", 2) && mention.matcher(call.parts().get(1).place().text()).find();
  }

  private static boolean callsFor(SurveyRow row, Predicate<XPath.Invocation> wanted) {
    return row.formulas().values().stream()
        .flatMap(cell -> cell.expressions().stream())
        .anyMatch(part -> part instanceof XPath.Invocation call && wanted.test(call));
  }

  private static Map<List<String>, Set<String>> choicesByLabel(
      Map<String, List<ChoiceList.Entry>> choices, UnaryOperator<String> spelling) {
    Map<List<String>, Set<String>> holders = new LinkedHashMap<>();
    choices.forEach(
        (choice, rows) ->
            labels(rows)
                .forEach(
                    label ->
                        holders
                            .computeIfAbsent(
                                List.of(label.get(0), spelling.apply(label.get(1))),
                                absent -> new LinkedHashSet<>())
                            .add(choice)));
    return holders;
  }

  /** Each as its heading and its text. The one that is shown by default has no heading too. */
  private static Set<List<String>> labels(List<ChoiceList.Entry> rows) {
    Set<List<String>> labels = new LinkedHashSet<>();
    for (ChoiceList.Entry row : rows) {
      if (!row.label().isEmpty()) {
        labels.add(List.of("", row.label()));
      }
      new TreeMap<>(row.columns())
          .forEach(
              (heading, text) -> {
                if (LABEL.matcher(heading).matches()) {
                  labels.add(List.of(heading, text));
                }
              });
    }
    return labels;
  }
}
