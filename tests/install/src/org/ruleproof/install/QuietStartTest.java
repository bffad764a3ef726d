package org.ruleproof.install;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Scanner;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ruleproof.install.ShellCommand.Printed;

/** Every way to start Ruleproof works without a warning, on the oldest Java and on the newest. */
@Timeout(value = 900, threadMode = ThreadMode.SEPARATE_THREAD)
class QuietStartTest {
  private static final String NEEDS_Z3 =
      "form F { input a, b, c: integer; require a < b and b < c; require c < a; }";

  @TempDir static Path folder;
  private static Path home;
  private static Path numbers;

  @BeforeAll
  static void unpack() throws Exception {
    home = Packages.commandLine(folder);
    numbers = Files.writeString(folder.resolve("numbers.rules"), NEEDS_Z3);
  }

  @ParameterizedTest(name = "Java {0}")
  @ValueSource(ints = {17, 25})
  void theScript(int java) throws Exception {
    assertCommandsAreQuiet(java, home.resolve("bin/ruleproof"));

    assertThat(Packages.only(folder.resolve("cache-" + java), "*.jsa")).isNotEmptyFile();
  }

  @ParameterizedTest(name = "Java {0}")
  @ValueSource(ints = {17, 25})
  void theJar(int java) throws Exception {
    assertCommandsAreQuiet(
        java, jdk(java).resolve("bin/java"), "-jar", home.resolve("lib/ruleproof.jar"));
  }

  @ParameterizedTest(name = "Java {0}")
  @ValueSource(ints = {17, 25})
  void theLanguageServer(int java) throws Exception {
    assertServesQuietly(command(java, home.resolve("bin/ruleproof"), "lsp"));
  }

  @ParameterizedTest(name = "Java {0}")
  @ValueSource(ints = {17, 25})
  void theExtensionsServer(int java) throws Exception {
    String launch =
        """
        const { javaCommand, serverArguments } = require('./editors/vscode/src/server');
        [javaCommand('', process.env), ...serverArguments('editors/vscode/target/server', 60000)].join('\\n')
        """;
    String words = command(java, "node", "--print", launch).succeed().out();

    assertServesQuietly(command(java, words.lines().toArray()));
  }

  @Test
  void theWorkbenchAndRunAsOnJava25() throws Exception {
    Printed printed =
        command(25, "tests/workbench/run", "(FirstStart|Run)Test$")
            .with("RULEPROOF_XTEXT", "")
            .succeed();

    assertThat((printed.out() + printed.err()).lines()).noneMatch(line -> line.startsWith("WARN"));
  }

  @Test
  void theBuildOnFirstUseOnJava25(@TempDir Path checkout) throws Exception {
    String copy = "tar --exclude={.cache,.git,node_modules,target} -c . | tar -xC \"$0\"";
    command(25, "bash", "-c", copy, checkout).succeed();

    Printed printed = command(25, checkout.resolve("ruleproof"), "check", numbers).run();

    assertThat(printed.err().lines()).singleElement().asString().startsWith("Building Ruleproof");
    assertThat(printed.out()).contains("[inconsistent]");
  }

  /** Together, these commands load Xtext, Z3, POI and ELK. */
  private static void assertCommandsAreQuiet(int java, Object... start) throws Exception {
    assertPrints("[inconsistent]", command(java, start), "check", numbers.toString());
    assertPrints("warning:", command(java, start), "check", "examples/household-survey.xlsx");
    assertPrints("<svg", command(java, start), "graph", "examples/loan.rules", "--format", "svg");
  }

  private static void assertPrints(String expected, ShellCommand start, String... arguments)
      throws Exception {
    List<String> words = new ArrayList<>(start.builder().command());
    words.addAll(List.of(arguments));
    start.builder().command(words);

    Printed printed = start.run();

    assertThat(printed.err()).isEmpty();
    assertThat(printed.out()).contains(expected);
  }

  private static void assertServesQuietly(ShellCommand server) throws Exception {
    Path err = Files.createTempFile(folder, "server", ".err");
    Process process = server.builder().redirectError(err.toFile()).start();
    try (Scanner answers = new Scanner(process.getInputStream(), UTF_8)) {
      send(process, "'id':1,'method':'initialize','params':{'capabilities':{}}");
      assertThat(answers.findWithinHorizon("capabilities", 0)).isNotNull();
      send(
          process,
          "'method':'textDocument/didOpen','params':{'textDocument':"
              + "{'uri':'%s','languageId':'rules','version':1,'text':'%s'}}"
                  .formatted(numbers.toUri(), NEEDS_Z3));
      assertThat(answers.findWithinHorizon("\"(inconsistent|undecided)\"", 0))
          .isEqualTo("\"inconsistent\"");
      assertThat(err).content().isEmpty();
    } finally {
      process.destroy();
    }
  }

  private static void send(Process server, String members) throws IOException {
    String json = ("{'jsonrpc':'2.0'," + members + "}").replace('\'', '"');
    server
        .outputWriter(UTF_8)
        .append("Content-Length: " + json.length() + "\r\n\r\n" + json)
        .flush();
  }

  private static ShellCommand command(int java, Object... words) throws IOException {
    return ShellCommand.of(words)
        .with("JAVA_HOME", jdk(java))
        .with("RULEPROOF_CACHE", folder.resolve("cache-" + java));
  }

  /** A JDK of that release from beside the one that runs the tests, or the test is skipped. */
  private static Path jdk(int release) throws IOException {
    Path jdks = Path.of(System.getProperty("java.home")).getParent();
    try (Stream<Path> all = Files.list(jdks)) {
      for (Path jdk : all.filter(each -> Files.exists(each.resolve("bin/javac"))).toList()) {
        if (Files.readString(jdk.resolve("release")).contains("JAVA_VERSION=\"" + release)) {
          return jdk;
        }
      }
    }
    return abort("there is no JDK " + release + " in " + jdks);
  }
}
