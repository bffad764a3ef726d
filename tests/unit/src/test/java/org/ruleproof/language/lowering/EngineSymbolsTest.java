package org.ruleproof.language.lowering;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.io.files.FileAccess;
import org.ruleproof.language.RuleReader;

/** What navigation, renaming and colours rest on, in associons and data flow diagrams. */
class EngineSymbolsTest {
  @Test
  void aRelationSpansItsBlockAndAnUnknownItsStatement() {
    assertThat(
            uses(
                "associons A { load e(a); (e, x0) => (r, x0, e); (r, x0, ?) and x0 > 1 => non (e, x0); }"))
        .contains("relation e 3", "relation r 2", "unknown x0 2", "unknown x0 3");
  }

  @Test
  void aFlowIsOneNameInTagsExpressionsPrimesAndInvariants() {
    assertThat(
            uses(
                "dataflow D { flow f: integer from B to B; bubble B { when +f then f' = f; } invariant f = []; }"))
        .contains("flow f 5", "bubble B 3");
  }

  private static List<String> uses(String text) {
    return new RuleReader(FileAccess.DISK, Budget.STANDARD)
        .open(Path.of("t.rules"), text).symbols().occurrences().stream()
            .collect(Collectors.groupingBy(each -> each.symbol(), Collectors.counting()))
            .entrySet()
            .stream()
            .map(entry -> entry.getKey() + " " + entry.getValue())
            .toList();
  }
}
