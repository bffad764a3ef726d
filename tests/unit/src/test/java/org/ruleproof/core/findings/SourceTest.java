package org.ruleproof.core.findings;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SourceTest {
  private static final List<String> PIECES = List.of("a", "я", "😀", "\uD83D", "\uDE00", "\n");

  @Test
  void aColumnCountsTheCodePointsOfItsLine() {
    Random random = new Random(1);
    String text = random.ints(2_000, 0, PIECES.size()).mapToObj(PIECES::get).collect(joining());
    Source source = Source.of("a.rules", text);
    for (int offset = 0; offset <= text.length(); offset++) {
      int start = text.lastIndexOf('\n', offset - 1) + 1;
      assertThat(source.columnAt(offset)).isEqualTo(text.codePointCount(start, offset) + 1);
    }
  }
}
