package org.ruleproof.ide.trial;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.forms.model.FormLayout;
import org.ruleproof.core.forms.model.FormLayout.Element;
import org.ruleproof.core.forms.model.Group;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;
import org.ruleproof.ide.trial.TrialRow.Kind;

/** Walks a form's layout, and makes a row of all that is shown. */
final class LayoutRows {
  /** More entries than this are not made for a count that was typed. */
  private static final int MOST_COUNTED = 200;

  /** A question that is asked, and where. */
  record Asked(FormLayout.Question question, FormInstance instance, FormProblems problems) {}

  private final FormInstance instance;
  private final State state;
  private final FormProblems problems;
  private final QuestionRows questions;
  private final Outlook outlook;
  private final List<Asked> asked;
  private boolean mayLackRows;

  /** It adds each question that is asked to the list. */
  LayoutRows(FormInstance instance, FormProblems problems, Outlook outlook, List<Asked> asked) {
    this.instance = instance;
    this.problems = problems;
    this.outlook = outlook;
    this.asked = asked;
    state = instance.state();
    questions = new QuestionRows(instance, problems, outlook);
  }

  /** Whether something was hidden by a condition that reads what is not modelled. */
  boolean mayLackRows() {
    return mayLackRows;
  }

  /** {@code path} tells sections of one name apart. */
  List<TrialRow> of(List<Element> elements, String path) {
    List<TrialRow> rows = new ArrayList<>();
    for (Element element : elements) {
      if (element instanceof FormLayout.Question question && isShown(question.item())) {
        rows.add(questions.question(question));
        if (instance.isAsked(question.item().variable())) {
          asked.add(new Asked(question, instance, problems));
        }
      } else if (element instanceof FormLayout.Result result) {
        rows.add(questions.result(result.variable()));
      } else if (element instanceof FormLayout.Note note && isShown(note.shown())) {
        note(note).ifPresent(rows::add);
      } else if (element instanceof FormLayout.Heading heading && isShown(heading.shown())) {
        rows.addAll(section(heading, path + "/" + heading.name()));
      } else if (element instanceof FormLayout.Entries entries && isShown(entries.shown())) {
        rows.add(group(entries));
      } else if (element instanceof FormLayout.Repeat repeat && isShown(repeat.shown())) {
        rows.add(group(repeat));
      }
    }
    return rows;
  }

  private boolean isShown(Item item) {
    return state.form().shownIfs(item.variable()).stream()
        .allMatch(each -> isShown(each.condition()));
  }

  private boolean isShown(Expr condition) {
    boolean shown = state.holds(condition);
    mayLackRows = mayLackRows || (!shown && instance.index().isUnmodelled(condition));
    return shown;
  }

  private Optional<TrialRow> note(FormLayout.Note note) {
    TrialRow row =
        TrialRow.of(Kind.NOTE, instance.key(note.name()), note.label().in(state), "", List.of())
            .with(note.hint().in(state), TrialRow.Standing.OPTIONAL, problems.of(note.name()));
    return Optional.of(row)
        .filter(any -> !(row.label() + row.hint()).isEmpty() || !row.messages().isEmpty());
  }

  /** A group of a sheet that has no label only holds rows together. */
  private List<TrialRow> section(FormLayout.Heading heading, String key) {
    List<TrialRow> inner = of(heading.elements(), key);
    String label = heading.label().in(state);
    if (inner.isEmpty() || (label.isEmpty() && state.form().place().source().cell().isPresent())) {
      return inner;
    }
    return List.of(
        TrialRow.of(Kind.SECTION, key, ValueWording.label(label, heading.name()), "", List.of())
            .holding(inner));
  }

  private TrialRow group(FormLayout.Entries entries) {
    Group group = entries.group();
    Map<String, List<Element>> contents = new HashMap<>();
    entries
        .elements()
        .forEach(entry -> contents.put(((FormLayout.Heading) entry).name(), entry.elements()));
    List<TrialRow> rows = new ArrayList<>();
    List<Item> present =
        group.entries().stream().filter(each -> state.isSelected(each.variable())).toList();
    Kind kind = present.size() > FormInstance.offered(group) ? Kind.ENTRY : Kind.SECTION;
    for (Item entry : present) {
      List<TrialRow> inner = of(contents.getOrDefault(entry.name(), List.of()), entry.name());
      rows.add(entry(kind, entry.name(), rows.size() + 1, inner));
    }
    Value most = group.counts().closed(Type.Basic.INTEGER).high();
    boolean full = most != null && Num.of(rows.size()).compareTo(most) >= 0;
    return group(
        group.name(), instance.label(group.size()), rows, !full, problems.of(group.name()));
  }

  private TrialRow group(FormLayout.Repeat repeat) {
    String count = repeat.count().in(state);
    boolean counted = count.matches("\\d{1,9}") && Integer.parseInt(count) <= MOST_COUNTED;
    int least = counted ? Integer.parseInt(count) : repeat.exists() == null ? 1 : 0;
    String key = instance.key(repeat.name());
    List<TrialRow> rows = new ArrayList<>();
    for (int number = 1;
        number <= least || (!counted && instance.typed(repeat.name() + "[" + number + "]") != null);
        number++) {
      String entryKey = key + "[" + number + "]";
      FormInstance entry = instance.entry(repeat, entryKey);
      LayoutRows inner = new LayoutRows(entry, new FormProblems(entry), outlook, asked);
      rows.add(
          entry(
              number <= least ? Kind.SECTION : Kind.ENTRY,
              entryKey,
              number,
              inner.of(repeat.elements(), entryKey)));
      mayLackRows |= inner.mayLackRows;
    }
    return group(
        key,
        ValueWording.label(repeat.label().in(state), ValueWording.ownName(repeat.name())),
        rows,
        !counted,
        List.of());
  }

  private static TrialRow entry(Kind kind, String key, int number, List<TrialRow> rows) {
    return TrialRow.of(kind, key, "Entry " + number, "", List.of()).holding(rows);
  }

  private static TrialRow group(
      String key,
      String label,
      List<TrialRow> entries,
      boolean grows,
      List<TrialMessage> messages) {
    List<TrialRow> rows = new ArrayList<>(entries);
    if (grows) {
      String next = key + "[" + (entries.size() + 1) + "]";
      rows.add(
          TrialRow.of(
              Kind.ADD,
              key + "[+]",
              entries.isEmpty() ? "Add an entry" : "Add another entry",
              next,
              List.of()));
    }
    return TrialRow.of(Kind.SECTION, key, label, "", messages).holding(rows);
  }
}
