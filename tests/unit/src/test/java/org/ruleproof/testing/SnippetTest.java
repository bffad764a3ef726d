package org.ruleproof.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Checks each {@code snippets/<subject>/<case>.rules} or {@code .uvl}, and compares the output and
 * exit status with {@code <case>.out}.
 *
 * <p>A case may open with other commands, a line for each: {@code // $ run --set n=5}. Its file
 * goes after the command's name. A file whose name starts with an underscore is there for cases to
 * use. {@code -Dsnippets=REGEX} picks cases; {@code -Drewrite=true} writes their {@code .out} anew.
 */
class SnippetTest {
  private static final String COMMAND = "// $ ";

  @TestFactory
  Stream<DynamicTest> snippets() throws IOException {
    Path root = Checkout.root().resolve("tests/unit/snippets");
    Pattern picked = Pattern.compile(System.getProperty("snippets", ""));
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .filter(SnippetTest::isCase)
          .map(root::relativize)
          .filter(name -> picked.matcher(name.toString()).find())
          .sorted()
          .toList()
          .stream()
          .map(name -> DynamicTest.dynamicTest(name.toString(), () -> compare(root.resolve(name))));
    }
  }

  private static boolean isCase(Path file) {
    return file.getFileName().toString().matches("[^_].*\\.(rules|uvl)");
  }

  private static void compare(Path file) throws IOException {
    Path out = file.resolveSibling(file.getFileName().toString().replaceFirst("\\w+$", "out"));
    String expected = Files.exists(out) ? Files.readString(out) : "";
    String actual = transcript(file);
    if (Boolean.getBoolean("rewrite") && !actual.equals(expected)) {
      Files.writeString(out, actual);
      fail("rewrote " + out.getFileName() + ": read the difference");
    }
    assertEquals(expected, actual, out.getFileName().toString());
  }

  private static String transcript(Path file) throws IOException {
    List<String> commands =
        new String(Files.readAllBytes(file), UTF_8)
            .lines()
            .takeWhile(line -> line.startsWith(COMMAND))
            .map(line -> line.substring(COMMAND.length()))
            .toList();
    StringBuilder transcript = new StringBuilder();
    for (String command : commands.isEmpty() ? List.of("check") : commands) {
      List<String> words = new ArrayList<>(Cli.words(command));
      words.add(1, file.getFileName().toString());
      Cli.Result result = Cli.in(file.getParent()).run(words.toArray());
      transcript.append(commands.size() > 1 ? "$ " + command + "\n" : "");
      transcript.append(result.screen()).append("exit ").append(result.exit()).append('\n');
    }
    return transcript.toString();
  }
}
