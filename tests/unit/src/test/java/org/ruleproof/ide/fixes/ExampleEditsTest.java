package org.ruleproof.ide.fixes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.findings.Severity;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Value;
import org.ruleproof.language.Read;
import org.ruleproof.language.RuleFile;
import org.ruleproof.language.formatting.Formatter;
import org.ruleproof.language.syntax.Edit;
import org.ruleproof.workspace.Checker;

class ExampleEditsTest {
  /** The text with the example, which must hold. */
  private static String added(String text, Map<String, Value> answers, String... expectations) {
    RuleFile file = Read.text(text);
    Edit edit =
        ExampleEdits.add(file, file.blocks().get(0), "a \"try\"", answers, List.of(expectations));
    String changed = Edit.apply(text, List.of(edit));
    assertThat(new Checker(CheckOptions.STANDARD).check(Read.text(changed), Cancellation.NEVER))
        .noneMatch(finding -> finding.severity() == Severity.ERROR);
    return changed;
  }

  @Test
  void writesOptionsEntriesAndOddNames() {
    Map<String, Value> answers = new LinkedHashMap<>();
    answers.put("no. of cars", Num.of(2));
    answers.put("expect", Value.TRUE);
    answers.put("note", Value.ABSENT);
    answers.put("cover.third party", Value.TRUE);
    answers.put("drivers[1]", Value.TRUE);
    answers.put("drivers[1].age", Num.of(-3));
    answers.put("drivers[1].licence.full", Value.TRUE);
    answers.put("drivers[2]", Value.TRUE);
    String form =
        """
        form F {
          input `no. of cars`: integer;
          input expect: boolean;
          input note: text;
          menu cover { `third party`, full }
          repeat drivers in 0..3 {
            input age: integer;
            menu licence { full, learner }
          }
          // the end
        %s}
        """;
    String changed = added(form.formatted(""), answers, "valid", "size(drivers) = 2");
    assertThat(changed)
        .isEqualTo(
            form.formatted(
                """

                  example "a \\"try\\"" {
                    `no. of cars` = 2;
                    `expect` = true;
                    cover.`third party`;
                    drivers[1].age = -3;
                    drivers[1].licence.full;
                    drivers[2];
                    expect valid;
                    expect size(drivers) = 2;
                  }
                """))
        .isEqualTo(Formatter.format(Read.text(changed).tree()));
  }

  @Test
  void keepsTheLineBreaksAndIndentationOfAPackage() {
    assertThat(added("package P {\r\n\tinput a: boolean;\r\n}", Map.of("a", Value.TRUE), "a"))
        .endsWith(
            ";\r\n\r\n\texample \"a \\\"try\\\"\" {\r\n\t\ta = true;\r\n\t\texpect a;\r\n\t}\r\n}");
  }

  @Test
  void opensABlockThatIsOnOneLine() {
    assertThat(added("form F { }", Map.of(), "valid"))
        .isEqualTo("form F {\n  example \"a \\\"try\\\"\" {\n    expect valid;\n  }\n}");
  }
}
