package org.ruleproof.install;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** A program to run to its end. */
record ShellCommand(ProcessBuilder builder) {
  record Printed(int status, String out, String err) {}

  static ShellCommand of(Object... words) {
    return new ShellCommand(new ProcessBuilder(Arrays.stream(words).map(String::valueOf).toList()));
  }

  ShellCommand with(String variable, Object value) {
    builder.environment().put(variable, value.toString());
    return this;
  }

  Printed succeed() throws Exception {
    Printed printed = run();
    assertThat(printed.status()).as("%s%n%s", builder.command(), printed).isZero();
    return printed;
  }

  Printed run() throws Exception {
    Path out = Files.createTempFile("ruleproof", ".out");
    Path err = Files.createTempFile("ruleproof", ".err");
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(15, MINUTES)).as("%s ends", builder.command()).isTrue();
      return new Printed(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
      Files.delete(out);
      Files.delete(err);
    }
  }
}
