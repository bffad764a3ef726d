package org.ruleproof.formats.uvl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.testing.Checkout;
import org.ruleproof.testing.Uncached;
import org.ruleproof.workspace.Workspace;

/** Whatever a file holds, reading it ends in a model or in findings. */
class BadInputTest {
  private static final String TREE =
      "features\n\tR {p 1}\n\t\toptional\n\t\t\tA\n\t\t\tInteger n\n";
  private static final List<String> PIECES =
      List.of(
          "",
          "\n",
          "\t",
          "\"",
          "'",
          "(",
          ")",
          "{",
          "}",
          "[",
          "]",
          "..",
          ".",
          ",",
          "!",
          "-",
          "=>",
          "==",
          "/*",
          "*",
          "0",
          "sum(",
          "len(",
          " cardinality ",
          "\uD83D",
          "\0",
          "\nconstraints\n",
          " Real ");

  @Test
  void damagedFilesGetFindingsAndNoException() throws IOException {
    String sound =
        Files.readString(
            Checkout.root().resolve("tests/unit/snippets/uvl/typed-features-and-totals.uvl"));
    int refused = 0;
    for (int seed = 0; seed < 5000; seed++) {
      Random random = new Random(seed);
      StringBuilder text = new StringBuilder(sound);
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(6), PIECES.get(random.nextInt(PIECES.size())));
      }
      Document document = read(text.toString());
      boolean stopped = document.quickFindings().stream().anyMatch(f -> f.code().stopsCommands());
      boolean whole = document.parts().stream().anyMatch(part -> part.block() != null);
      assertThat(whole).as(text.toString()).isNotEqualTo(stopped);
      refused += stopped ? 1 : 0;
    }
    assertThat(refused).isBetween(2500, 4950);
  }

  @Test
  void nestingPastTheLimitIsRefused() {
    for (String deep : List.of("(".repeat(50_000), "!".repeat(50_000), "A => ".repeat(50_000))) {
      assertThat(
              read(TREE + "constraints\n\t" + deep + "A\n").quickFindings().stream()
                  .map(Finding::code))
          .containsExactly(Code.LIMIT);
    }
  }

  @Test
  void longLinesAreOrdinary() {
    String lines = "\t" + "!A | ".repeat(50_000) + "A\n\t" + "n-".repeat(50_000) + "n < 3\n";
    assertThat(Uncached.findings(read(TREE + "constraints\n" + lines)).stream().map(Finding::code))
        .containsExactly(Code.SUPERFLUOUS_RULE);
  }

  private static Document read(String text) {
    return Workspace.STANDARD.open(Path.of("model.uvl"), text).document();
  }
}
