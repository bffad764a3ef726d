package org.ruleproof.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.findings.Source;

class GapBufferTest {
  private static final List<String> PIECES = List.of("a", "bc", "\n", "\r", "\r\n", "😀", " ");

  private final Random random = new Random(1);

  @Test
  void agreesWithCountingTheLinesAfreshForEachChange() {
    for (int round = 0; round < 2_000; round++) {
      String text = someText(20);
      GapBuffer buffer = new GapBuffer(text);
      for (int change = 0; change < 10; change++) {
        Range range = new Range(somePosition(), somePosition());
        String typed = someText(5);
        Source source = Source.of("", text);
        int start = Positions.offset(source, range.getStart());
        int end = Math.max(start, Positions.offset(source, range.getEnd()));
        text = text.substring(0, start) + typed + text.substring(end);

        buffer.replace(range, typed);

        assertThat(buffer.text()).isEqualTo(text);
      }
    }
  }

  private String someText(int longest) {
    return random
        .ints(random.nextInt(longest), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
  }

  private Position somePosition() {
    return new Position(random.nextInt(8), random.nextInt(5));
  }
}
