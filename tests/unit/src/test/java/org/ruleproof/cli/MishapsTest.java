package org.ruleproof.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.ruleproof.testing.Cli;

/** What the system does to a real process gives one clear line, and spoils no file. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 120, threadMode = ThreadMode.SEPARATE_THREAD)
class MishapsTest {
  private static final String ROWS = "n\n" + "1234567\n".repeat(20_000);
  private static final String BATCH = "run p.rules --rows in.csv --out out.csv";

  private final List<Process> started = new ArrayList<>();
  @TempDir Path folder;

  @BeforeEach
  void writeFiles() throws IOException {
    Files.writeString(folder.resolve("p.rules"), "package P { input n: integer; m = n + 1; }");
    Files.writeString(folder.resolve("in.csv"), ROWS);
    Files.writeString(folder.resolve("out.csv"), "old");
  }

  @AfterEach
  void endProcesses() {
    started.forEach(Process::destroyForcibly);
    folder.toFile().setWritable(true);
  }

  @Test
  void standardOutputOnAFullDisk() throws Exception {
    Process process = start(command("run p.rules --set n=1").redirectOutput(new File("/dev/full")));
    assertEnds(process, 2, "cannot write the output: No space left on device");
  }

  @Test
  void anOutputFileOnAFullDisk() {
    Cli.Result result =
        Cli.in(folder).run(Cli.words(BATCH.replace("out.csv", "/dev/full")).toArray());
    assertThat(result.err()).startsWith("ruleproof: cannot write /dev/full: ").hasLineCount(1);
    assertThat(result.exit()).isEqualTo(2);
  }

  @Test
  void roomThatRunsOutHalfwayThroughAFile() throws Exception {
    Process process = start(command(BATCH, "prlimit", "--fsize=100000"));
    assertEnds(process, 2, "cannot write out.csv: File too large");
  }

  @Test
  void aClosedPipe() throws Exception {
    Process process = start(command("run p.rules --rows /dev/stdin"));
    process.getInputStream().close();
    try (var rows = process.getOutputStream()) {
      rows.write("n\n1\n".getBytes(UTF_8));
    }
    assertEnds(process, 2, "cannot write the output: Broken pipe");
  }

  @Test
  void anEditorThatStopsListening() throws Exception {
    Process process = start(command("lsp"));
    process.getInputStream().close();
    send(process, "{\"jsonrpc\": \"2.0\", \"id\": 1, \"method\": \"shutdown\"}");
    assertEnds(process, 2, "cannot write the output: Broken pipe");
  }

  @Test
  void anEditorThatSendsNoJson() throws Exception {
    Process process = start(command("lsp"));
    send(process, "{oops");
    process.getOutputStream().close();
    assertEnds(
        process,
        1,
        "cannot act on a message from the editor: End of input at line 1 column 6 path $.oops");
  }

  private static void send(Process server, String message) throws IOException {
    String framed = "Content-Length: " + message.length() + "\r\n\r\n" + message;
    server.getOutputStream().write(framed.getBytes(UTF_8));
    server.getOutputStream().flush();
  }

  @Test
  void anInterruptHalfwayThroughAFile() throws Exception {
    // A job in the background of a shell would inherit deafness to the signal.
    Process process =
        start(command(BATCH.replace("in.csv", "/dev/stdin"), "env", "--default-signal=INT"));
    process.getOutputStream().write(ROWS.getBytes(UTF_8));
    process.getOutputStream().flush();
    while (folder.toFile().list((in, name) -> name.endsWith(".tmp")).length == 0) {
      assertThat(process.isAlive()).isTrue();
      Thread.sleep(20);
    }
    start(new ProcessBuilder("sh", "-c", "kill -INT " + process.pid())).waitFor();
    assertEnds(process, 130, "interrupted");
  }

  @Test
  void aReadOnlyFolder() throws Exception {
    assertThat(folder.toFile().setWritable(false, false)).isTrue();
    String[] prefix = {};
    if (Files.isWritable(folder)) {
      // Root writes anywhere, unless it gives that up.
      prefix = new String[] {"setpriv", "--bounding-set=-dac_override", "--inh-caps=-all"};
      Process probe = start(new ProcessBuilder(prefix[0], prefix[1], "true"));
      assumeTrue(probe.waitFor() == 0, "this root cannot give up its right to write anywhere");
    }
    assertEnds(start(command(BATCH, prefix)), 2, "cannot write out.csv: permission denied");
  }

  /** The command line, started by the program that the prefix names, if any. */
  private ProcessBuilder command(String words, String... prefix) {
    ProcessBuilder builder = ChildJvm.of(folder, Main.class, Cli.words(words));
    builder.command().addAll(0, List.of(prefix));
    return builder;
  }

  private Process start(ProcessBuilder builder) throws IOException {
    Process process = builder.start();
    started.add(process);
    return process;
  }

  private void assertEnds(Process process, int exit, String message) throws Exception {
    assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8))
        .isEqualTo("ruleproof: " + message + "\n");
    assertThat(process.waitFor()).isEqualTo(exit);
    assertThat(folder.resolve("out.csv")).hasContent("old");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("p.rules", "in.csv", "out.csv");
  }
}
