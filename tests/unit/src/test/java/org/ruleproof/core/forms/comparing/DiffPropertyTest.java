package org.ruleproof.core.forms.comparing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.blocks.DiffOptions;
import org.ruleproof.core.blocks.Difference;
import org.ruleproof.core.forms.EveryState;
import org.ruleproof.core.forms.RandomForms;
import org.ruleproof.core.forms.groups.FormTemplate;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.values.Value;

/** On random forms and small edits of them, the relation is that of their sets of valid states. */
class DiffPropertyTest {
  @Test
  void theRelationIsThatOfTheValidStates() {
    Set<Difference.Relation> met = EnumSet.noneOf(Difference.Relation.class);
    for (int seed = 0; seed < 440; seed++) {
      boolean withValues = seed >= 400;
      String before = RandomForms.text(seed, withValues);
      String after = edit(before, seed, withValues);
      Form older = RandomForms.read(before);
      Form newer = RandomForms.read(after);
      Set<Map<String, Value>> was = valid(older);
      Set<Map<String, Value>> now = valid(newer);
      Difference difference =
          FormDiff.between(
              FormTemplate.of(older), FormTemplate.of(newer), List.of(), DiffOptions.STANDARD);
      Difference.Relation expected =
          Difference.Relation.of(!now.containsAll(was), !was.containsAll(now));
      assertThat(difference.relation()).as(before + after).isEqualTo(expected);
      assertThat(difference.examples())
          .hasSize((now.containsAll(was) ? 0 : 1) + (was.containsAll(now) ? 0 : 1));
      for (Difference.Example example : difference.examples()) {
        boolean lost = example.remark().startsWith("Valid in the old");
        Map<String, Value> state =
            valuesOf(EveryState.replay(lost ? older : newer, example.answers()));
        assertThat(List.of(was.contains(state), now.contains(state)))
            .as(before + after)
            .containsExactly(lost, !lost);
      }
      met.add(expected);
    }
    assertThat(met).hasSize(4);
  }

  private static String edit(String text, int seed, boolean withValues) {
    return switch (seed % 6) {
      case 0 -> RandomForms.text(seed + 1000, withValues);
      case 1 -> text.replaceFirst("\n(require|exclude|allow).*", "");
      case 2 -> text.replaceFirst(" or ", " and ").replaceFirst("\\.\\.3", "..2");
      case 3 -> text.replaceFirst(" shown if [^;{]*", " ");
      case 4 -> text.replace("p, q", "p, s, q");
      default ->
          text.replaceFirst("not selected", "selected").replaceFirst("\n}", "\nexclude p;\n}");
    };
  }

  private static Set<Map<String, Value>> valid(Form form) {
    return new EveryState(form)
        .valid().stream().map(DiffPropertyTest::valuesOf).collect(Collectors.toSet());
  }

  static Map<String, Value> valuesOf(State state) {
    return state.form().items().stream()
        .filter(item -> state.isSelected(item.variable()))
        .collect(Collectors.toMap(Item::name, item -> state.value(item.variable())));
  }
}
