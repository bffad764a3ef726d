package org.ruleproof.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Source;
import org.ruleproof.workspace.Workspace;

/**
 * Holds the manual to the product. A {@code rules} block is a whole file, free of syntax, name and
 * type errors; if it opens with {@code // name.rules}, later commands find it under that name. A
 * {@code console} block holds commands and their exact output, in which a line of three dots stands
 * for any lines. {@code -Dpages=REGEX} picks pages.
 */
class ManualTest {
  private static final Pattern FENCE = Pattern.compile("(?ms)^```(rules|console)\\n(.*?)^```$");
  private static final Pattern FILE_NAME = Pattern.compile("// ([\\w-]+\\.rules)\\n");
  private static final Pattern CODE_ENTRY =
      Pattern.compile(
          "(?m)^### `(.*)`\\n\\n\\*\\*(\\w+)\\*\\* .+\\n\\n(?:.+\\n)+\\n\\*\\*Usual fix:\\*\\* \\S");
  private static final Pattern CLASS_NAME = Pattern.compile("`((?:[a-z]+\\.)*[A-Z]\\w+)`");
  private static final String PROMPT = "$ ./ruleproof ";
  private static final Set<Code> MISTAKES =
      Set.of(
          Code.SYNTAX,
          Code.UNKNOWN_NAME,
          Code.AMBIGUOUS_NAME,
          Code.DUPLICATE_NAME,
          Code.TYPE_MISMATCH);

  /** A copy of the examples, so that what commands write stays out of the checkout. */
  @TempDir Path root;

  @TestFactory
  List<DynamicTest> blocks() throws IOException {
    copyExamples();
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages()) {
      Source source = Source.of(page.getFileName().toString(), Files.readString(page));
      for (Matcher fence = FENCE.matcher(source.text()); fence.find(); ) {
        String name = source.file() + ":" + source.lineAt(fence.start());
        String text = fence.group(2);
        boolean rules = fence.group(1).equals("rules");
        tests.add(
            DynamicTest.dynamicTest(name, rules ? () -> read(name, text) : () -> run(name, text)));
      }
    }
    return tests;
  }

  @Test
  void thePageOfCodesHasEachOnceWithItsSeverityMeaningAndFix() throws IOException {
    String page = Files.readString(Checkout.root().resolve("docs/codes.md"));
    assertThat(
            CODE_ENTRY
                .matcher(page)
                .results()
                .map(entry -> entry.group(1) + " " + entry.group(2).toLowerCase(Locale.ROOT)))
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(Code.values()).map(code -> code.id() + " " + code.severity().id()).toList());
  }

  @Test
  void everyClassOnThePageOfPapersExists() throws IOException {
    List<String> sources = new ArrayList<>();
    for (String folder : List.of("plugins", "tests/unit/src")) {
      try (Stream<Path> files = Files.walk(Checkout.root().resolve(folder))) {
        files.forEach(file -> sources.add(file.toString().replace(File.separatorChar, '.')));
      }
    }
    String page = Files.readString(Checkout.root().resolve("docs/papers.md"));
    assertThat(CLASS_NAME.matcher(page).results().map(name -> name.group(1)))
        .isNotEmpty()
        .filteredOn(name -> sources.stream().noneMatch(file -> file.endsWith("." + name + ".java")))
        .isEmpty();
  }

  private static List<Path> pages() throws IOException {
    Pattern picked = Pattern.compile(System.getProperty("pages", ""));
    try (Stream<Path> docs = Files.list(Checkout.root().resolve("docs"))) {
      return Stream.concat(Stream.of(Checkout.root().resolve("README.md")), docs.sorted())
          .filter(page -> page.toString().endsWith(".md") && Files.exists(page))
          .filter(page -> picked.matcher(page.getFileName().toString()).find())
          .toList();
    }
  }

  private void copyExamples() throws IOException {
    try (Stream<Path> files = Files.walk(Checkout.root().resolve("examples"))) {
      for (Path file : files.toList()) {
        Files.copy(file, root.resolve(Checkout.root().relativize(file)));
      }
    }
  }

  /** A file with no name stands among the examples, so that it can import them. */
  private void read(String name, String text) throws IOException {
    Matcher named = FILE_NAME.matcher(text);
    Path file = root.resolve(named.lookingAt() ? named.group(1) : "examples/.manual.rules");
    Files.writeString(file, text);
    assertThat(Workspace.STANDARD.load(file).document().quickFindings())
        .filteredOn(finding -> MISTAKES.contains(finding.code()))
        .extracting(finding -> finding.place().line() + ": " + finding.message())
        .as(name)
        .isEmpty();
  }

  private void run(String name, String text) {
    for (String exchange : text.split("(?m)^(?=\\$ )")) {
      assertThat(exchange).as(name).startsWith(PROMPT);
      String command = exchange.substring(PROMPT.length(), exchange.indexOf('\n'));
      String expected = exchange.substring(exchange.indexOf('\n') + 1).stripTrailing();
      String actual = Cli.in(root).run(Cli.words(command).toArray()).screen().stripTrailing();
      if (!pattern(expected).matcher(actual.isEmpty() ? "" : actual + "\n").matches()) {
        assertEquals(expected, actual, name + ": " + command);
      }
    }
  }

  private static Pattern pattern(String expected) {
    return Pattern.compile(
        expected
            .lines()
            .map(
                line ->
                    line.strip().equals("...") ? "(?s:.*?)(?<![^\\n])" : Pattern.quote(line + "\n"))
            .collect(Collectors.joining()));
  }
}
